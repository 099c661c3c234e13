import { TimeChart } from "../parts/charts";
import { Badge, Stats } from "../parts/data";
import { clock, compact, percent, regionName } from "../parts/format";
import { Card, Empty } from "../parts/states";
import type { Video } from "./query";

export function Engagement({ video: { engagement, signals } }: { video: Video }) {
  const points = (engagement?.nodes ?? []).flatMap((point) =>
    point.dated && point.viewCount !== null ? [{ at: point.observedAt, value: point.viewCount }] : [],
  );
  return (
    <Card title="Views over time">
      {points.length > 1 ? <TimeChart label="Views" points={points.toReversed()} /> : <Empty>A chart needs two dated view counts.</Empty>}
      <Stats
        of={{
          "Hourly, 1 day": compact(signals.day?.viewsPerHour),
          "Hourly, 7 days": compact(signals.week?.viewsPerHour),
          "Hourly, 30 days": compact(signals.month?.viewsPerHour),
          "Likes a view": percent(signals.likesPerView),
          "Toxic comments": percent(signals.toxicCommentShare),
          "Spam comments": percent(signals.spamCommentShare),
        }}
      />
    </Card>
  );
}

export function Rights({ video: { copyright, regions, safety } }: { video: Video }) {
  const places = {
    "Trended in": regions.trendedIn.map((run) => run.region),
    "Adults only in": regions.adultsOnlyIn,
    "Blocked in": safety.regionRestriction?.blocked,
    "Plays only in": safety.regionRestriction?.allowed,
  };
  return (
    <Card title="Copyright and regions">
      <p>
        {copyright.status === "MATCH" && <Badge tone="bad">Matches a registered work</Badge>}
        {copyright.status === "NO_MATCH" && <Badge tone="good">Matches no registered work</Badge>}
        {copyright.status === "NOT_CHECKED" && <Badge tone="plain">Copyright not checked</Badge>}
      </p>
      {copyright.matches.map((match, index) => (
        <p key={index}>
          The {match.track.toLowerCase()} from {clock(match.videoStartSeconds)} to {clock(match.videoStartSeconds + match.seconds)} is{" "}
          <b>{match.workId}</b> ({percent(match.confidence)}).
        </p>
      ))}
      {Object.entries(places).map(
        ([label, codes]) =>
          Boolean(codes?.length) && (
            <p key={label}>
              <span class="muted">{label}</span> {codes?.map(regionName).join(", ")}
            </p>
          ),
      )}
    </Card>
  );
}
