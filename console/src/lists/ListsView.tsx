import { graphql } from "../api/client";
import { useQuery } from "../api/hooks";
import { Table } from "../parts/data";
import { count, moment, words } from "../parts/format";
import { Async, Empty, Page } from "../parts/states";
import { href } from "../shell/route";

const Lists = graphql(`
  query Lists {
    lists {
      listId
      campaign
      kind
      of
      query
      policyId
      size
      version
      generatedAt
      archived
    }
  }
`);

export function ListsView() {
  const answer = useQuery(Lists, {});
  return (
    <Page title="Lists" lead="Each refreshes itself when verdicts or its policy change.">
      <Async of={answer}>
        {({ lists }) =>
          lists.length === 0 ? (
            <Empty>
              No lists yet. A planner makes one from a <a href={href("search")}>search</a>, with “Save as list”.
            </Empty>
          ) : (
            <div class="card">
              <Table
                label="Lists"
                rows={lists.toSorted((a, b) => b.generatedAt.localeCompare(a.generatedAt))}
                columns={{
                  Campaign: (list) => (
                    <>
                      <a href={href("list", { id: list.listId })}>{list.campaign ?? list.listId}</a>{" "}
                      {list.archived && <span class="chip">Archived</span>}
                    </>
                  ),
                  Kind: (list) => `${words(list.kind)} of ${list.of.toLowerCase()}`,
                  Query: (list) => list.query ?? "–",
                  Policy: (list) => list.policyId,
                  "#Size": (list) => count(list.size),
                  "#Version": (list) => list.version,
                  "#Changed": (list) => moment(list.generatedAt),
                }}
              />
            </div>
          )
        }
      </Async>
    </Page>
  );
}
