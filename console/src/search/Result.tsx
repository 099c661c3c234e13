import { ChannelLink, Highlighted, VerdictBadge } from "../parts/data";
import { categories, clock, compact, day, segmentName, words } from "../parts/format";
import { href, type Params } from "../shell/route";
import { useSession } from "../shell/session";
import type { Found } from "./query";

export function Result({ hit, params }: { hit: NonNullable<Found["nodes"]>[number]; params: Params }) {
  const title = hit.snippets?.find((snippet) => snippet.field === "TITLE" && snippet.text === hit.title);
  const passage = hit.snippets?.find((snippet) => snippet.field !== "TITLE");
  return (
    <li>
      {useSession().thumbnails && (
        <img src={`https://i.ytimg.com/vi/${hit.videoId}/mqdefault.jpg`} alt="" loading="lazy" width="144" height="81" />
      )}
      <div>
        <div class="hit-head">
          <a dir="auto" href={href("video", { id: hit.videoId, region: params.region })}>
            <Highlighted text={hit.title || hit.videoId} spans={title?.highlights ?? []} />
          </a>
          <VerdictBadge verdict={hit.safetyVerdict} />
        </div>
        <p class="muted small dotted">
          <ChannelLink {...hit} />
          {hit.viewCount !== null && <span>{compact(hit.viewCount)} views</span>}
          {hit.publishedAt && <span>{day(hit.publishedAt)}</span>}
        </p>
        {passage && (
          <p class="snippet">
            {passage.field !== "DESCRIPTION" && (
              <span class="muted">
                {words(passage.field)}
                {passage.timeSeconds !== null && ` at ${clock(passage.timeSeconds)}`}:{" "}
              </span>
            )}
            <bdi>
              <Highlighted text={passage.text} spans={passage.highlights} />
            </bdi>
          </p>
        )}
        <p class="row small">
          {hit.safetyPolicyFlags.map((category) => (
            <span class="chip warn" key={category}>
              ! {categories[category]}
            </span>
          ))}
          {hit.contextualScores.slice(0, 2).map(({ name }) => (
            <span class="chip" key={name}>
              {segmentName(name)}
            </span>
          ))}
          <a href={href("search", { like: hit.videoId, policy: params.policy, region: params.region })}>More like this</a>
        </p>
      </div>
    </li>
  );
}
