import { useEffect } from "preact/hooks";
import { graphql } from "../api/client";
import { useQuery } from "../api/hooks";
import { Badge, Stats, Table } from "../parts/data";
import { count, moment, words } from "../parts/format";
import { Async, Card, Empty, Page, Problem } from "../parts/states";

const Status = graphql(`
  query Status {
    status {
      videos
      channels
      events
      searchableVideos
      awaitingDeepTier
      shards
      projectionLag
      projectionFault
      setAside {
        stream
        cause
      }
      nodes {
        name
        roles
        shards
        projectionLag
        ready
      }
    }
    rollout {
      classifierVersion
      remaining
    }
    crawlStatus {
      configured
      followedChannels
      parkedUntil
      waiting {
        kind
        count
      }
      quota {
        key
        bucket
        spent
        limit
      }
      problems {
        at
        target
        cause
      }
    }
  }
`);

function Progress({ label, done, of }: { label: string; done: number; of: number }) {
  return (
    <label class="field">
      <span class="ends">
        <span>{label}</span>
        <span>
          {count(done)} of {count(of)}
        </span>
      </span>
      <progress value={done} max={of || 1} />
    </label>
  );
}

export function StatusView() {
  const answer = useQuery(Status, {});
  useEffect(() => {
    const timer = answer.loading ? undefined : setTimeout(answer.reload, 3000);
    return () => clearTimeout(timer);
  }, [answer.loading]);
  return (
    <Page title="Status" lead="Refreshed every few seconds.">
      <Async of={answer} quiet>
        {({ status, rollout, crawlStatus: crawl }) => (
          <>
            <Problem>{status.projectionFault && `Projections have stopped: ${status.projectionFault}`}</Problem>
            <Card
              title="Corpus"
              actions={
                <Badge tone={status.projectionLag > 0 ? "warn" : "good"}>{status.projectionLag > 0 ? "Catching up" : "Up to date"}</Badge>
              }
            >
              <Stats
                of={{
                  Videos: count(status.videos),
                  Channels: count(status.channels),
                  Events: count(status.events),
                  Shards: status.shards,
                  "Projection lag": (
                    <>
                      {count(status.projectionLag)} <small>events</small>
                    </>
                  ),
                }}
              />
              <Progress label="Imported and searchable" done={status.searchableVideos} of={status.videos} />
              <Progress label="Judged by the deep tier" done={status.videos - status.awaitingDeepTier} of={status.videos} />
              <Progress
                label={`Judged by classifier ${rollout.classifierVersion}`}
                done={status.videos - rollout.remaining}
                of={status.videos}
              />
              {status.setAside.length > 0 && (
                <Table label="Set aside" rows={status.setAside} columns={{ "Set aside": (row) => row.stream, Cause: (row) => row.cause }} />
              )}
            </Card>
            <div class="columns">
              <Card title="Crawl and quota">
                {!crawl.configured && <p class="note">No YouTube key is set, so nothing is fetched.</p>}
                {crawl.parkedUntil && <p class="note">The quota is spent. Work goes on at {moment(crawl.parkedUntil)}.</p>}
                <Stats
                  of={{
                    "Followed channels": count(crawl.followedChannels),
                    ...Object.fromEntries(crawl.waiting.map((work) => [`Waiting: ${words(work.kind).toLowerCase()}`, count(work.count)])),
                  }}
                />
                {crawl.quota.map((use) => (
                  <Progress key={use.key + use.bucket} label={`Key ${use.key}, ${use.bucket}`} done={use.spent} of={use.limit} />
                ))}
                {crawl.problems.length > 0 && (
                  <Table
                    label="Problems"
                    rows={crawl.problems}
                    columns={{ When: (row) => moment(row.at), What: (row) => row.target, Problem: (row) => row.cause }}
                  />
                )}
              </Card>
              <Card title="Nodes">
                {status.nodes.length === 0 ? (
                  <Empty>One node runs everything.</Empty>
                ) : (
                  <Table
                    label="Nodes"
                    rows={status.nodes}
                    columns={{
                      Node: (node) => (
                        <>
                          {node.name}
                          <div class="reason">{node.roles.join(", ")}</div>
                        </>
                      ),
                      State: (node) => <Badge tone={node.ready ? "good" : "warn"}>{node.ready ? "Ready" : "Starting"}</Badge>,
                      Shards: (node) => node.shards.join(", "),
                      "#Lag": (node) => count(node.projectionLag),
                    }}
                  />
                )}
              </Card>
            </div>
          </>
        )}
      </Async>
    </Page>
  );
}
