import { graphql } from "../api/client";
import { useQuery } from "../api/hooks";
import { DecisionBadge, Reasons, VerdictBadge } from "../parts/data";
import { moment } from "../parts/format";
import { Field, PolicyPicker, RegionPicker } from "../parts/forms";
import { Async, Card } from "../parts/states";
import { update, type Params } from "../shell/route";

const PastDecision = graphql(`
  query PastDecision($videoId: String!, $asOf: DateTime, $policyId: String, $region: String) {
    decision(videoId: $videoId, asOf: $asOf, policyId: $policyId, region: $region) {
      asOf
      allowed
      policyId
      policyVersion
      reasons {
        message
      }
      safety {
        verdict
        classifierVersion
      }
    }
  }
`);

export function AsOf({ id = "", asOf, policy, region }: Params) {
  const answer = useQuery(PastDecision, { videoId: id, asOf, policyId: policy, region });
  const choose = (local: string) => update({ asOf: local && new Date(`${local}Z`).toISOString() });
  return (
    <Card title="The decision at a moment">
      <Field label="As of (UTC; empty is now)">
        <input
          type="datetime-local"
          step="1"
          max="9999-12-31T00:00"
          value={asOf?.slice(0, 19) ?? ""}
          onChange={(event) => choose(event.currentTarget.value)}
        />
      </Field>
      <div class="pickers">
        <PolicyPicker value={policy} onChange={(policy) => update({ policy })} />
        <RegionPicker value={region} onChange={(region) => update({ region })} />
      </div>
      <Async of={answer}>
        {({ decision }) =>
          decision && (
            <div class="note" role="status">
              <p class="row">
                <DecisionBadge allowed={decision.allowed} />
                {decision.safety && <VerdictBadge verdict={decision.safety.verdict} />}
              </p>
              <Reasons reasons={decision.reasons} />
              <div class="reason">
                At {moment(decision.asOf)}, under {decision.policyId} version {decision.policyVersion}
                {decision.safety && `, by classifier ${decision.safety.classifierVersion}`}.
              </div>
            </div>
          )
        }
      </Async>
    </Card>
  );
}
