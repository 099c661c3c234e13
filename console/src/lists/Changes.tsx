import { graphql } from "../api/client";
import { useQuery } from "../api/hooks";
import { Reasons } from "../parts/data";
import { count } from "../parts/format";
import { Select } from "../parts/forms";
import { Async, Card, Empty } from "../parts/states";
import { href, update } from "../shell/route";

const Compare = graphql(`
  query Compare($id: String!, $from: Int, $to: Int) {
    compareList(id: $id, from: $from, to: $to) {
      added {
        id
        reason
      }
      removed {
        id
        reason
      }
    }
  }
`);
const mostShown = 50;

export function Changes({ id, view, from, to }: { id: string; view: string; from: number; to: number }) {
  const answer = useQuery(Compare, to > 1 ? { id, from, to } : null);
  if (to === 1)
    return (
      <Card title="Changes">
        <Empty>This is the first version. Later ones show what came and went, and why.</Empty>
      </Card>
    );
  const earlier = Array.from({ length: to - 1 }, (_, back) => [`${to - 1 - back}`, `Version ${to - 1 - back}`] as const);
  return (
    <Card title="Changes" actions={<Select label="Since" value={`${from}`} onChange={(from) => update({ from })} options={earlier} />}>
      <Async of={answer}>
        {({ compareList: { added, removed } }) =>
          Object.entries({ removed, added }).map(([what, changes]) => (
            <div key={what}>
              <h3>
                {count(changes.length)} {what}
              </h3>
              <ul class="decisions">
                {changes.slice(0, mostShown).map((change) => (
                  <li key={change.id}>
                    <a href={href(view, { id: change.id })}>{change.id}</a>
                    <Reasons reasons={[{ message: change.reason }]} />
                  </li>
                ))}
              </ul>
              {changes.length > mostShown && <p class="muted">and {count(changes.length - mostShown)} more</p>}
            </div>
          ))
        }
      </Async>
    </Card>
  );
}
