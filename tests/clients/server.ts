// The running server that the checks talk to.
import assert from "node:assert/strict";
import { GraphQLClient } from "graphql-request";

const { GRAPHQL_URL, GRAPHQL_KEY } = process.env;
assert(GRAPHQL_URL && GRAPHQL_KEY, "Set GRAPHQL_URL and GRAPHQL_KEY.");

export const url: string = GRAPHQL_URL;
export const authorization = `Bearer ${GRAPHQL_KEY}`;
export const client = new GraphQLClient(url, { headers: { authorization } });
