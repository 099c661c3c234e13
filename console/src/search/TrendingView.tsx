import { graphql } from "../api/client";
import { useQuery } from "../api/hooks";
import { ChannelLink, Table, VerdictBadge, VideoLink } from "../parts/data";
import { compact, count, day } from "../parts/format";
import { PolicyPicker, RegionPicker, SegmentPicker } from "../parts/forms";
import { Async, Card, Empty, Page } from "../parts/states";
import { update, type Params } from "../shell/route";

const Trending = graphql(`
  query Trending($policyId: String, $region: String, $segments: [String!]) {
    trending(policyId: $policyId, region: $region, contextualSegments: $segments, limit: 50) {
      measuredAfter
      videos {
        videoId
        title
        channelId
        channelTitle
        viewCount
        safety {
          verdict
        }
        signals {
          surging
          day {
            viewsPerHour
          }
        }
      }
    }
  }
`);

export function TrendingView({ policy, region, segment }: Params) {
  const answer = useQuery(Trending, { policyId: policy, region, segments: segment ? [segment] : null });
  return (
    <Page title="Trending" lead="Suitable videos that are gaining views fastest.">
      <div class="card pickers">
        <PolicyPicker orNone value={policy} onChange={(policy) => update({ policy })} />
        <RegionPicker value={region} onChange={(region) => update({ region })} />
        <SegmentPicker value={segment} onChange={(segment) => update({ segment })} />
      </div>
      <Async of={answer}>
        {({ trending }) =>
          trending.videos.length === 0 ? (
            <Empty>Nothing is trending here. A video needs two dated view counts, from a crawl or an imported series.</Empty>
          ) : (
            <Card title={`Counted since ${day(trending.measuredAfter)}`}>
              <Table
                label="Trending videos"
                rows={trending.videos}
                columns={{
                  Video: (video) => (
                    <>
                      <VideoLink {...video} /> {video.signals.surging && <span class="chip">↑ Surging</span>}
                    </>
                  ),
                  Channel: (video) => <ChannelLink {...video} />,
                  Verdict: (video) => <VerdictBadge verdict={video.safety.verdict} />,
                  "#Views an hour": (video) => count(Math.round(video.signals.day?.viewsPerHour ?? 0)),
                  "#Views": (video) => compact(video.viewCount),
                }}
              />
            </Card>
          )
        }
      </Async>
    </Page>
  );
}
