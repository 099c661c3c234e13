import type { ResultOf } from "gql.tada";
import { useState } from "preact/hooks";
import { graphql, request } from "../api/client";
import { useAction } from "../api/hooks";
import { Badge, Reasons } from "../parts/data";
import { download, moment, some } from "../parts/format";
import { Card, Problem } from "../parts/states";

const Verify = graphql(`
  query Verify($videoId: String!) {
    verifyVideo(videoId: $videoId) {
      intact
      events
      findings {
        message
      }
      checkpoint {
        root
        createdAt
      }
    }
    replayVideo(videoId: $videoId) {
      version
      outcome
      message
    }
  }
`);
const Bundle = graphql(`
  query Bundle($videoId: String!) {
    bundle(input: { videoIds: [$videoId] })
  }
`);

export function Proof({ videoId }: { videoId: string }) {
  const action = useAction();
  const [result, setResult] = useState<ResultOf<typeof Verify>>();
  const verify = async () => {
    setResult(undefined);
    setResult(await request(Verify, { videoId }));
  };
  const save = async () => download(`bundle-${videoId}.json`, (await request(Bundle, { videoId })).bundle);
  const [chain, replays] = [result?.verifyVideo, result?.replayVideo ?? []];
  return (
    <Card title="Proof">
      <p class="muted">
        Check these events against the signed log, or take them away and check with <code>brandsafe audit verify</code>.
      </p>
      <p class="row">
        <button class="primary" disabled={action.busy} onClick={() => action.run(verify)}>
          Verify
        </button>
        <button disabled={action.busy} onClick={() => action.run(save)}>
          Download bundle
        </button>
      </p>
      <Problem>{action.error}</Problem>
      {chain && (
        <div class="note" role="status">
          <Badge tone={chain.intact ? "good" : "bad"}>{chain.intact ? "History intact" : "History altered"}</Badge>
          <Reasons reasons={chain.findings} />
          {chain.checkpoint && (
            <div class="reason">
              {some(chain.events, "event")} checked against <code>{chain.checkpoint.root.slice(0, 12)}</code>, signed{" "}
              {moment(chain.checkpoint.createdAt)}.
            </div>
          )}
          <div class="reason">
            {replays.filter(({ outcome }) => outcome === "CONFIRMED").length} of {some(replays.length, "verdict")} confirmed by judging
            again.
          </div>
          <Reasons reasons={replays.filter(({ outcome }) => outcome !== "CONFIRMED")} />
        </div>
      )}
    </Card>
  );
}
