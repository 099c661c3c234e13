import { graphql } from "../api/client";
import { useQuery } from "../api/hooks";
import { DecisionBadge, Reasons } from "../parts/data";
import { percent } from "../parts/format";
import { RegionPicker } from "../parts/forms";
import { Async, Card } from "../parts/states";
import { update } from "../shell/route";
import { useSession } from "../shell/session";

const Decision = graphql(`
  query Decision($id: String!, $policyId: String, $region: String, $isVideo: Boolean!) {
    video(id: $id) @include(if: $isVideo) {
      suitability(policyId: $policyId, region: $region) {
        allowed
        reasons {
          message
        }
      }
    }
    channel(id: $id) @skip(if: $isVideo) {
      suitability(policyId: $policyId, region: $region) {
        allowed
        unsuitableShare
        evidence
        reasons {
          message
        }
      }
    }
  }
`);

interface Subject {
  kind: "video" | "channel";
  id: string;
  region: string | undefined;
}

/** @param revision The decisions are asked for again when it changes. */
export function Decisions({ revision, ...subject }: Subject & { revision?: string }) {
  return (
    <Card title="Under each policy">
      <RegionPicker value={subject.region} onChange={(region) => update({ region })} />
      <ul class="decisions" key={revision}>
        {useSession().policyIds.map((policyId) => (
          <Row key={policyId} policyId={policyId} {...subject} />
        ))}
      </ul>
    </Card>
  );
}

function Row({ kind, id, region, policyId }: Subject & { policyId: string }) {
  const answer = useQuery(Decision, { id, policyId, region, isVideo: kind === "video" });
  return (
    <li>
      <Async of={answer}>
        {({ video, channel }) => {
          const decision = video?.suitability ?? channel?.suitability;
          return (
            <div>
              <p class="ends">
                <b>{policyId}</b>
                {decision ? <DecisionBadge allowed={decision.allowed} /> : "No videos to judge"}
              </p>
              {channel?.suitability && (
                <div class="reason">
                  {percent(channel.suitability.unsuitableShare)} unsuitable, on {channel.suitability.evidence.toLowerCase()} evidence.
                </div>
              )}
              <Reasons reasons={decision?.reasons ?? []} />
            </div>
          );
        }}
      </Async>
    </li>
  );
}
