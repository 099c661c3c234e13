import { graphql, type Rules } from "../api/client";
import { useQuery } from "../api/hooks";
import { Bars } from "../parts/charts";
import { Reasons, Stats, VideoLink } from "../parts/data";
import { compact, count, regionName } from "../parts/format";
import { Async, Card } from "../parts/states";

const DryRun = graphql(`
  query DryRun($rules: PolicyRulesInput, $against: String, $region: String) {
    dryRunPolicy(rules: $rules, against: $against, region: $region) {
      allowed {
        videos
        views
      }
      gained {
        videos
        views
        examples {
          videoId
          title
          reasons {
            message
          }
        }
      }
      lost {
        videos
        views
        examples {
          videoId
          title
          reasons {
            message
          }
        }
      }
      costliestTerms {
        term
        cost {
          views
        }
      }
    }
  }
`);

export function Reach({ rules, against, region }: { rules: Rules; against: string; region: string }) {
  const answer = useQuery(DryRun, { rules, against, region: region || null }, 300);
  const figure = (sign: string, reach: { videos: number; views: number }) => (
    <>
      {reach.videos > 0 && sign}
      {count(reach.videos)} <small>{compact(reach.views)} views</small>
    </>
  );
  return (
    <Card title={`Reach against ${against}${region && ` in ${regionName(region)}`}`}>
      <Async of={answer}>
        {({ dryRunPolicy: { allowed, gained, lost, costliestTerms } }) => (
          <>
            <div role="status">
              <Stats of={{ "Videos allowed": figure("", allowed), Gained: figure("+", gained), Lost: figure("−", lost) }} />
            </div>
            {costliestTerms.length > 0 && (
              <>
                <h3>Safe views that each word costs</h3>
                <Bars
                  label="Costliest words"
                  bars={costliestTerms.slice(0, 5).map(({ term, cost }) => ({ name: term, value: cost.views, text: compact(cost.views) }))}
                />
              </>
            )}
            {Object.entries({ lost, gained }).map(
              ([title, { examples }]) =>
                examples.length > 0 && (
                  <div key={title}>
                    <h3>Most watched of those {title}</h3>
                    <ul class="decisions">
                      {examples.slice(0, 4).map((video) => (
                        <li key={video.videoId}>
                          <VideoLink {...video} />
                          <Reasons reasons={video.reasons} />
                        </li>
                      ))}
                    </ul>
                  </div>
                ),
            )}
          </>
        )}
      </Async>
    </Card>
  );
}
