import { useQuery } from "../api/hooks";
import { ChannelLink, VerdictBadge } from "../parts/data";
import { clock, compact, day, languageName, moment, segmentName, words } from "../parts/format";
import { Async, Card, Empty, Page, Problem } from "../parts/states";
import { href, type Params } from "../shell/route";
import { useSession } from "../shell/session";
import { Categories } from "./Categories";
import { Decisions } from "./Decisions";
import { Captions, Evidence, Marked, Text } from "./Evidence";
import { Override } from "./Override";
import { VideoQuery, type Video } from "./query";
import { Engagement, Rights } from "./Signals";

export function VideoView({ id = "", region }: Params) {
  const answer = useQuery(VideoQuery, { id });
  return (
    <Async of={answer}>
      {({ video }) =>
        video ? (
          <Details video={video} region={region} onChange={answer.reload} />
        ) : (
          <Page title="Unknown video">
            <Empty>{id} has not been imported or crawled, so it is no bid.</Empty>
          </Page>
        )
      }
    </Async>
  );
}

function Details({ video, region, onChange }: { video: Video; region: string | undefined; onChange: () => void }) {
  const { may } = useSession();
  const { safety, videoId } = video;
  return (
    <Page
      title={video.title || videoId}
      heading={video.title ? <Marked video={video} field="TITLE" text={video.title} /> : videoId}
      lead={
        <span class="dotted">
          <ChannelLink {...video} />
          {video.viewCount !== null && <span>{compact(video.viewCount)} views</span>}
          {video.publishedAt && <span>{day(video.publishedAt)}</span>}
          {video.durationSeconds !== null && <span>{clock(video.durationSeconds)}</span>}
          <a href={video.url} target="_blank" rel="noreferrer">
            Watch on YouTube
          </a>
        </span>
      }
      actions={
        <>
          <a class="button" href={href("search", { like: videoId })}>
            More like this
          </a>
          {may("INSPECT") && (
            <a class="button" href={href("history", { id: videoId })}>
              History
            </a>
          )}
          {may("REVIEW") && <Override videoId={videoId} safety={safety} onChange={onChange} />}
        </>
      }
    >
      <Problem>{video.removedAt && `Deleted or private since ${day(video.removedAt)}.`}</Problem>
      <Problem>{video.textErased && "Its text has expired or been erased, so the verdict can no longer be confirmed."}</Problem>
      <Card
        title="Verdict"
        actions={
          <>
            <span class="muted">Safety {safety.safetyScore.toFixed(2)}</span>
            <VerdictBadge verdict={safety.verdict} />
          </>
        }
      >
        {!safety.rated && <p class="note">Its language is not supported, or it has no text. There may be risks beyond those shown.</p>}
        {safety.override && (
          <p class="note">
            Overridden by {safety.override.by} on {day(safety.override.recordedAt)}
            {safety.override.expiresAt && `, until ${day(safety.override.expiresAt)}`}: “{safety.override.reason}”. The classifier says{" "}
            {safety.override.classifierVerdict.toLowerCase()}.
          </p>
        )}
        <Categories risks={safety.risks} />
        <p class="row small">
          {safety.segments.map(({ name }) => (
            <a class="chip" key={name} href={href("search", { segment: name })}>
              {segmentName(name)}
            </a>
          ))}
        </p>
        <p class="muted small dotted">
          <span>{languageName(safety.language)}</span>
          <span>{words(safety.tier)} tier</span>
          <span>Classifier {safety.classifierVersion}</span>
          <span>{moment(safety.computedAt)}</span>
        </p>
      </Card>
      <div class="columns">
        <div class="stack">
          <Evidence video={video} />
          <Captions video={video} />
          <Text video={video} />
        </div>
        <div class="stack">
          <Decisions kind="video" id={videoId} region={region} revision={JSON.stringify(safety.risks)} />
          <Engagement video={video} />
          <Rights video={video} />
        </div>
      </div>
    </Page>
  );
}
