import type { ResultOf, VariablesOf } from "gql.tada";
import { graphql } from "../api/client";
import type { Params } from "../shell/route";

export const SearchQuery = graphql(`
  query Search(
    $query: String
    $policyId: String
    $contextualSegments: [String!]
    $filters: FiltersInput
    $like: [String!]
    $lambda: Float
    $sort: SortOrder
    $after: String
  ) {
    search(
      query: $query
      policyId: $policyId
      contextualSegments: $contextualSegments
      filters: $filters
      likeVideoIds: $like
      ranking: { safetyLambda: $lambda }
      sort: $sort
      after: $after
      first: 20
    ) {
      totalCount
      totalIsExact
      tookMs
      didYouMean
      pageInfo {
        hasNextPage
        endCursor
      }
      shardStats {
        shardsFailed {
          shard
        }
      }
      facets {
        verdicts {
          value
          count
        }
        languages {
          value
          count
        }
        segments {
          value
          count
        }
        risks {
          value
          count
        }
      }
      nodes {
        videoId
        title
        channelId
        channelTitle
        viewCount
        publishedAt
        safetyVerdict
        safetyPolicyFlags
        contextualScores {
          name
        }
        snippets {
          field
          text
          timeSeconds
          highlights {
            start
            end
          }
        }
      }
    }
  }
`);

export type Found = NonNullable<ResultOf<typeof SearchQuery>["search"]>;

const one = (value: string | undefined) => (value ? [value] : null);

/** What a search shares with the list that is saved from it. */
export function selection({ q, verdict, policy, segment, region, lang }: Params) {
  return {
    query: [q, verdict && `verdict:${verdict}`].filter(Boolean).join(" ") || null,
    policyId: policy ?? null,
    contextualSegments: one(segment),
    filters: { region: one(region), language: one(lang) },
  };
}

export function variablesOf(params: Params): VariablesOf<typeof SearchQuery> | null {
  const sort = (["VIEWS", "DATE", "VELOCITY"] as const).find((order) => order.toLowerCase() === params.sort);
  const { q, segment, like, lambda = "0.5", after } = params;
  return q?.trim() || segment || like ? { ...selection(params), like: one(like), lambda: Number(lambda), sort, after } : null;
}
