import { print } from "@0no-co/graphql.web";
import { initGraphQLTada, type TadaDocumentNode } from "gql.tada";
import type { introspection } from "../../schema";

export const graphql = initGraphQLTada<{
  introspection: introspection;
  disableMasking: true;
  scalars: { DateTime: string; Long: number; Decimal: number };
}>();

export type Category = ReturnType<typeof graphql.scalar<"RiskCategory">>;
export type Level = ReturnType<typeof graphql.scalar<"RiskLevel">>;
export type Verdict = ReturnType<typeof graphql.scalar<"Verdict">>;
export type Rules = ReturnType<typeof graphql.scalar<"PolicyRulesInput">>;

/** The key lasts as long as the tab, and travels only in a header. */
export const key = {
  get: () => sessionStorage.getItem("key"),
  set: (value: string | null) => (value === null ? sessionStorage.removeItem("key") : sessionStorage.setItem("key", value)),
};

/** Tells the shell that the key no longer works. */
export const refusals = new EventTarget();

interface Reply {
  data?: unknown;
  errors?: { message: string }[];
  detail?: string;
}

export async function send(query: string, variables: unknown, signal?: AbortSignal): Promise<Reply> {
  const headers = { "Content-Type": "application/json", Authorization: `Bearer ${encodeURI(key.get() ?? "")}` };
  const response = await fetch("graphql", { method: "POST", headers, body: JSON.stringify({ query, variables }), signal }).catch(() => {
    throw new Error("The server cannot be reached.");
  });
  if (response.status === 401) {
    refusals.dispatchEvent(new Event("refused"));
  }
  return response.json().catch(() => ({ detail: `The server answered ${response.status}.` }));
}

/** Half an answer could look like a whole one, so any error fails it. */
export async function request<Data, Variables>(
  document: TadaDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  signal?: AbortSignal,
) {
  const reply = await send(print(document), variables, signal);
  if (reply.errors || !reply.data) {
    throw new Error(reply.errors?.[0]?.message ?? reply.detail ?? "The server gave no answer.");
  }
  return reply.data as Data;
}
