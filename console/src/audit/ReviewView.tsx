import { graphql } from "../api/client";
import { useQuery } from "../api/hooks";
import { ChannelLink, Table, VerdictBadge, VideoLink } from "../parts/data";
import { categories, compact } from "../parts/format";
import { Async, Empty, Page } from "../parts/states";
import { Override } from "../videos/Override";

const Queue = graphql(`
  query Queue {
    reviewQueue {
      cause
      video {
        videoId
        title
        channelId
        channelTitle
        viewCount
        safety {
          verdict
          policyFlags
          risks {
            category
            level
          }
          override {
            by
          }
        }
      }
    }
  }
`);

export function ReviewView() {
  const answer = useQuery(Queue, {});
  return (
    <Page title="Review queue" lead="Overrides whose text has changed, then the verdicts where a mistake is likeliest and dearest.">
      <Async of={answer}>
        {({ reviewQueue }) =>
          reviewQueue.length === 0 ? (
            <Empty>Nothing is waiting for review.</Empty>
          ) : (
            <div class="card">
              <Table
                label="Review queue"
                rows={reviewQueue}
                columns={{
                  Video: ({ video }) => (
                    <>
                      <VideoLink {...video} />
                      <div class="reason">
                        <ChannelLink {...video} />
                      </div>
                    </>
                  ),
                  Why: ({ cause }) => (cause === "CHANGED" ? "Text changed" : "Uncertain"),
                  Verdict: ({ video }) => (
                    <>
                      <VerdictBadge verdict={video.safety.verdict} />
                      <div class="reason">{video.safety.policyFlags.map((flag) => categories[flag]).join(", ")}</div>
                    </>
                  ),
                  "#Views": ({ video }) => compact(video.viewCount),
                  Action: ({ video }) => <Override {...video} onChange={answer.reload} />,
                }}
              />
            </div>
          )
        }
      </Async>
    </Page>
  );
}
