// Runs every GraphQL example of the manual, in order. Subscriptions are validated against the served schema.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { buildClientSchema, getIntrospectionQuery, parse, validate, type IntrospectionQuery } from "graphql";
import { client } from "./server.js";

const schema = buildClientSchema(await client.request<IntrospectionQuery>(getIntrospectionQuery()));

const docs = new URL("../../docs/", import.meta.url);
const pages = readdirSync(docs).filter((name) => name.endsWith(".md"));
const byPage = pages.map((name) => [...readFileSync(new URL(name, docs), "utf8").matchAll(/```graphql\n(.*?)```/gs)].map((match) => match[1]));
assert(byPage.flat().length >= 6);

for (const examples of byPage) {
  for (const example of examples) {
    assert.deepEqual(validate(schema, parse(example)), []);
    if (!example.startsWith("subscription")) {
      const data = await client.request<Record<string, unknown>>(example);
      assert(!Object.values(data).includes(null), example);
    }
  }
}
