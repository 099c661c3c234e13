import { graphql } from "../api/client";
import { useQuery } from "../api/hooks";
import { Pager, VerdictBadge } from "../parts/data";
import { moment, words } from "../parts/format";
import { Async, Card, Empty, Page } from "../parts/states";
import { href, update, type Params } from "../shell/route";
import { AsOf } from "./AsOf";
import { Proof } from "./Proof";

const Entries = graphql(`
  fragment Entries on TimelineConnection {
    pageInfo {
      hasNextPage
      endCursor
    }
    nodes {
      stream
      type
      recordedAt
      observedAt
      by
      hash
      changes {
        field
        from
        to
      }
      verdict {
        verdict
      }
    }
  }
`);
const History = graphql(
  `
    query History($id: String!, $isVideo: Boolean!, $after: String) {
      video(id: $id) @include(if: $isVideo) {
        title
      }
      channel(id: $id) @skip(if: $isVideo) {
        title
      }
      videoTimeline(videoId: $id, first: 1000, after: $after) @include(if: $isVideo) {
        ...Entries
      }
      channelTimeline(channelId: $id, first: 1000, after: $after) @skip(if: $isVideo) {
        ...Entries
      }
    }
  `,
  [Entries],
);

const audienceEvents = ["engagement_observed", "video_trended", "view_share_observed"];

function spell(field: string, value: string) {
  const text = field === "tags" ? (JSON.parse(value) as string[]).join(", ") : value;
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}

export function HistoryView(params: Params) {
  const { id = "", after, asOf, counts } = params;
  const isVideo = params.of !== "channel";
  const answer = useQuery(History, { id, isVideo, after });
  const subject = (
    <a dir="auto" href={href(isVideo ? "video" : "channel", { id })}>
      {(answer.data?.video ?? answer.data?.channel)?.title || id}
    </a>
  );
  return (
    <Page title="History" lead={subject}>
      <Async of={answer}>
        {({ videoTimeline, channelTimeline }) => {
          const timeline = videoTimeline ?? channelTimeline;
          if (!timeline) return <Empty>Nothing has been recorded of {id}.</Empty>;
          return (
            <div class={isVideo ? "columns" : undefined}>
              <Card
                title="What was recorded, oldest first"
                actions={
                  <label class="check">
                    <input type="checkbox" checked={Boolean(counts)} onChange={() => update({ counts: counts ? undefined : "shown" })} />
                    Counts and charts too
                  </label>
                }
              >
                <ol class="events">
                  {timeline.nodes
                    ?.filter((entry) => counts || !audienceEvents.includes(entry.type))
                    .map((entry) => (
                      <li key={entry.hash}>
                        <p class="row">
                          <b>{words(entry.type)}</b>
                          {entry.verdict && <VerdictBadge verdict={entry.verdict.verdict} />}
                          {!isVideo && entry.stream.startsWith("video/") && (
                            <a href={href("history", { id: entry.stream.slice(6) })}>{entry.stream.slice(6)}</a>
                          )}
                          {asOf && Date.parse(entry.recordedAt) > Date.parse(asOf) && <span class="chip">After the chosen moment</span>}
                        </p>
                        <p class="muted small dotted">
                          {isVideo ? (
                            <a href={href("history", { ...params, asOf: entry.recordedAt })}>{moment(entry.recordedAt)}</a>
                          ) : (
                            <span>{moment(entry.recordedAt)}</span>
                          )}
                          {entry.observedAt && <span>seen {moment(entry.observedAt)}</span>}
                          {entry.by && <span>by {entry.by}</span>}
                          <code>{entry.hash.slice(0, 10)}</code>
                        </p>
                        <dl class="changes">
                          {entry.changes.map(({ field, from, to }) => (
                            <div key={field}>
                              <dt>{words(field.replace("risks.", "risk: "))}</dt>
                              <dd>
                                {from !== null && (
                                  <>
                                    <del dir="auto">{spell(field, from)}</del> →{" "}
                                  </>
                                )}
                                <bdi>{to === null ? "none" : spell(field, to)}</bdi>
                              </dd>
                            </div>
                          ))}
                        </dl>
                      </li>
                    ))}
                </ol>
                <Pager after={after} page={timeline.pageInfo} />
              </Card>
              {isVideo && (
                <div class="stack first-on-phone">
                  <AsOf {...params} />
                  <Proof videoId={id} />
                </div>
              )}
            </div>
          );
        }}
      </Async>
    </Page>
  );
}
