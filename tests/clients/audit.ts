// The GraphQL-over-HTTP audit. Every MUST has to hold.
import assert from "node:assert/strict";
import { auditServer } from "graphql-http";
import { authorization, url } from "./server.js";

const results = await auditServer({
  url,
  fetchFn: (input: string, init: RequestInit = {}) => fetch(input, { ...init, headers: { ...init.headers, authorization } }),
});
const required = results.filter((result) => result.name.startsWith("MUST"));
const failed = results.filter((result) => result.status !== "ok");

console.log(`${results.length - failed.length} of ${results.length} rules hold; ${required.length} are MUST`);
failed.forEach((result) => console.log(result.name));
assert.notEqual(required.length, 0);
assert.deepEqual(required.filter((result) => result.status !== "ok").map((result) => result.name), []);
