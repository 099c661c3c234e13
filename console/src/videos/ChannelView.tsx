import { graphql } from "../api/client";
import { useQuery } from "../api/hooks";
import { Pager, Stats, Table, VerdictBadge, VideoLink } from "../parts/data";
import { categoryCodes, compact, count, day, levels, regionName, some } from "../parts/format";
import { Async, Card, Empty, Page } from "../parts/states";
import { href, type Params } from "../shell/route";
import { useSession } from "../shell/session";
import { Categories } from "./Categories";
import { Decisions } from "./Decisions";

const Channel = graphql(`
  query Channel($id: String!, $after: String) {
    channel(id: $id) {
      channelId
      title
      url
      handle
      country
      subscriberCount
      verdicts {
        safe
        risky
        unsafe
        unrated
      }
      newest: videos(first: 200) {
        nodes {
          safety {
            risks {
              category
              level
            }
          }
        }
      }
      videos(first: 25, after: $after) {
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          videoId
          title
          publishedAt
          viewCount
          safety {
            verdict
          }
        }
      }
    }
  }
`);

export function ChannelView({ id = "", region, after }: Params) {
  const answer = useQuery(Channel, { id, after });
  const { may } = useSession();
  return (
    <Async of={answer}>
      {({ channel }) => {
        if (!channel)
          return (
            <Page title="Unknown channel">
              <Empty>{id} has not been imported or crawled.</Empty>
            </Page>
          );
        const newest = channel.newest?.nodes ?? [];
        const worst = categoryCodes.map((category) => {
          const found = newest.map((video) => video.safety.risks.find((risk) => risk.category === category)?.level);
          const level = levels.findLast((each) => found.includes(each)) ?? "NONE";
          return { category, level, note: level === "NONE" ? undefined : `in ${found.filter((each) => each === level).length}` };
        });
        const { safe, risky, unsafe, unrated } = channel.verdicts;
        return (
          <Page
            title={channel.title || id}
            lead={
              <span class="dotted">
                {channel.handle && <bdi>{channel.handle}</bdi>}
                {channel.country && <span>{regionName(channel.country)}</span>}
                {channel.subscriberCount !== null && <span>{compact(channel.subscriberCount)} subscribers</span>}
                <a href={channel.url} target="_blank" rel="noreferrer">
                  Open on YouTube
                </a>
              </span>
            }
            actions={
              may("INSPECT") && (
                <a class="button" href={href("history", { id: channel.channelId, of: "channel" })}>
                  History
                </a>
              )
            }
          >
            <Card title={`Highest levels in its ${some(newest.length, "latest video")}`}>
              <Categories risks={worst} />
              <Stats of={{ Safe: count(safe), Risky: count(risky), Unsafe: count(unsafe), Unrated: count(unrated) }} />
            </Card>
            <div class="columns">
              <Card title="Videos">
                {channel.videos?.nodes?.length ? (
                  <Table
                    label="Videos"
                    rows={channel.videos.nodes}
                    columns={{
                      Title: (video) => <VideoLink {...video} />,
                      Verdict: (video) => <VerdictBadge verdict={video.safety.verdict} />,
                      "#Views": (video) => compact(video.viewCount),
                      "#Published": (video) => day(video.publishedAt),
                    }}
                  />
                ) : (
                  <Empty>None of its videos is known.</Empty>
                )}
                {channel.videos && <Pager after={after} page={channel.videos.pageInfo} />}
              </Card>
              <Decisions kind="channel" id={channel.channelId} region={region} />
            </div>
          </Page>
        );
      }}
    </Async>
  );
}
