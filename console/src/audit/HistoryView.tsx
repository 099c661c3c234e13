import { graphql } from "../api/client";
import { useQuery } from "../api/hooks";
import { Pager, VerdictBadge } from "../parts/data";
import { moment, words } from "../parts/format";
import { Async, Card, Empty, Page } from "../parts/states";
import { href, type Params } from "../shell/route";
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
      videoTimeline(videoId: $id, first: 100, after: $after) @include(if: $isVideo) {
        ...Entries
      }
      channelTimeline(channelId: $id, first: 100, after: $after) @skip(if: $isVideo) {
        ...Entries
      }
    }
  `,
  [Entries],
);

export function HistoryView(params: Params) {
  const { id = "", after, asOf } = params;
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
              <Card title="What was recorded, oldest first">
                <ol class="events">
                  {timeline.nodes?.map((entry) => (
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
                                  <del dir="auto">{from.slice(0, 200)}</del> →{" "}
                                </>
                              )}
                              <bdi>{to === null ? "none" : to.length > 200 ? `${to.slice(0, 200)}…` : to}</bdi>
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
