// Runs every GraphQL example of the manual, in order. Subscriptions are validated against the served schema.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { buildClientSchema, getIntrospectionQuery, parse, validate, type IntrospectionQuery } from "graphql";
import { client } from "./server.js";

const schema = buildClientSchema(await client.request<IntrospectionQuery>(getIntrospectionQuery()));

for (const page of ["api", "policies", "lists", "pre-bid"]) {
  const text = readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), "utf8");
  const examples = [...text.matchAll(/```graphql\n(.*?)```/gs)].map((match) => match[1]);
  assert.notEqual(examples.length, 0, `${page}.md has no example`);
  for (const example of examples) {
    assert.deepEqual(validate(schema, parse(example)), []);
    if (!example.startsWith("subscription")) {
      const data = await client.request<Record<string, unknown>>(example);
      assert(!Object.values(data).includes(null), example);
    }
  }
}
