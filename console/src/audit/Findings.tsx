import type { ResultOf } from "gql.tada";
import { useState } from "preact/hooks";
import { graphql } from "../api/client";
import { Bars } from "../parts/charts";
import { Badge, Reasons, Stats, Table, type Tone } from "../parts/data";
import { categories, count, download, percent, some } from "../parts/format";
import { Select } from "../parts/forms";
import { Card, Empty } from "../parts/states";
import { href } from "../shell/route";

const Spend = graphql(`
  fragment Spend on Spend {
    placements
    cost
    costShare
    impressions
    impressionShare
  }
`);
export const AuditQuery = graphql(
  `
    query Audit($base64: String, $policyId: String, $region: String) {
      auditPlacements(base64: $base64, policyId: $policyId, region: $region) {
        exclusions
        summary {
          currency
          total {
            ...Spend
          }
          suitable {
            ...Spend
          }
          unsuitable {
            ...Spend
          }
          unknown {
            ...Spend
          }
          inHindsight {
            placements
          }
          byCategory {
            category
            spend {
              ...Spend
            }
          }
        }
        placements {
          placement
          title
          videoId
          channelId
          decision
          cost
          impressions
          reasons {
            message
          }
        }
      }
    }
  `,
  [Spend],
);

type Audit = ResultOf<typeof AuditQuery>["auditPlacements"];
const mostShown = 300;
const decisions: Record<Audit["placements"][number]["decision"], [Tone, string]> = {
  BLOCK: ["bad", "Unsuitable"],
  UNKNOWN: ["plain", "Not known yet"],
  INVALID: ["warn", "Unreadable"],
  NOT_YOUTUBE: ["plain", "Not YouTube"],
  ALLOW: ["good", "Suitable"],
};

export function Findings({ name, audit: { summary, placements, exclusions } }: { name: string; audit: Audit }) {
  const [only, setOnly] = useState("");
  const money = (cost: number | null) =>
    cost === null
      ? "–"
      : `${cost.toLocaleString("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 })} ${summary.currency ?? ""}`.trim();
  const amount = (spend: ResultOf<typeof Spend>) =>
    summary.total.cost === null ? some(spend.placements, "placement") : money(spend.cost ?? 0);
  const share = (spend: ResultOf<typeof Spend>) => (
    <>
      {percent(spend.costShare ?? spend.placements / (summary.total.placements || 1))} <small>{amount(spend)}</small>
    </>
  );
  const order = Object.keys(decisions);
  const rows = placements
    .filter(({ decision }) => !only || decision === only)
    .sort((a, b) => order.indexOf(a.decision) - order.indexOf(b.decision) || (b.cost ?? 0) - (a.cost ?? 0));
  const save = () => download("exclusions.txt", exclusions.map((url) => `${url}\n`).join(""));
  return (
    <>
      <Card
        title={`Summary of ${name}`}
        actions={
          <button class="primary" disabled={exclusions.length === 0} onClick={save}>
            Download {some(exclusions.length, "exclusion")}
          </button>
        }
      >
        <Stats
          of={{
            Total: amount(summary.total),
            Unsuitable: share(summary.unsuitable),
            Suitable: share(summary.suitable),
            "Not known yet": share(summary.unknown),
            "Unsuitable impressions": percent(summary.unsuitable.impressionShare),
          }}
        />
        {summary.inHindsight.placements > 0 && (
          <p class="note">
            {some(summary.inHindsight.placements, "placement")} ran before there was a verdict, and are judged in hindsight.
          </p>
        )}
      </Card>
      <Card title="Unsuitable spend by category">
        {summary.byCategory.length > 0 ? (
          <Bars
            label="Unsuitable spend by category"
            bars={summary.byCategory
              .map(({ category, spend }) => ({
                name: categories[category],
                value: spend.cost ?? spend.placements,
                text: amount(spend),
              }))
              .sort((a, b) => b.value - a.value)}
          />
        ) : (
          <Empty>No placement is over the policy's level in any category.</Empty>
        )}
      </Card>
      <Card
        title="Placements"
        actions={
          <Select
            label="Show"
            value={only}
            onChange={setOnly}
            options={[["", "All"], ...Object.entries(decisions).map(([code, [, text]]) => [code, text] as const)]}
          />
        }
      >
        <Table
          label="Placements"
          rows={rows.slice(0, mostShown)}
          columns={{
            Placement: ({ placement, title, videoId, channelId }) =>
              videoId || channelId ? (
                <a href={href(videoId ? "video" : "channel", { id: videoId ?? channelId ?? "" })}>{title ?? placement}</a>
              ) : (
                placement
              ),
            Decision: ({ decision }) => <Badge tone={decisions[decision][0]}>{decisions[decision][1]}</Badge>,
            Why: (row) => <Reasons reasons={row.reasons} />,
            "#Impressions": (row) => count(row.impressions),
            "#Cost": (row) => money(row.cost),
          }}
        />
        {rows.length > mostShown && (
          <p class="muted">
            The first {mostShown} of {count(rows.length)} are shown.
          </p>
        )}
      </Card>
    </>
  );
}
