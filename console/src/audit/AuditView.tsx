import { useState } from "preact/hooks";
import { useAction, useQuery } from "../api/hooks";
import { Field, PolicyPicker, RegionPicker } from "../parts/forms";
import { Async, Empty, Page, Problem } from "../parts/states";
import { update, type Params } from "../shell/route";
import { AuditQuery, Findings } from "./Findings";

const largestFile = 12_000_000;

// Kept outside the view, so that the report is still there after a look at one of its videos.
let lastReport: { name: string; base64: string } | undefined;

async function read(file: Blob) {
  if (file.size > largestFile) throw new Error("That file is over 12 MB. Use `brandsafe placements` for it.");
  return btoa(Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""));
}

export function AuditView({ policy, region }: Params) {
  const [report, setReport] = useState(lastReport);
  const action = useAction();
  const answer = useQuery(AuditQuery, report ? { base64: report.base64, policyId: policy, region } : null);
  const take = (name: string, file: Blob) => action.run(async () => setReport((lastReport = { name, base64: await read(file) })));
  const takeFirst = (files?: FileList | null) => files?.[0] && take(files[0].name, files[0]);
  return (
    <Page title="Placement audit" lead="Where the money went, judged as of the report's own dates.">
      <div class="card stack">
        <div
          class="drop"
          onDragOver={(event) => event.preventDefault()}
          onDrop={(event) => {
            event.preventDefault();
            takeFirst(event.dataTransfer?.files);
          }}
        >
          <Field label="Drop a Google Ads placement report here, or choose it">
            <input type="file" onChange={(event) => takeFirst(event.currentTarget.files)} />
          </Field>
          <Field label="Or paste URLs, one a line">
            <textarea rows={2} onChange={({ currentTarget: { value } }) => value.trim() && take("pasted URLs", new Blob([value]))} />
          </Field>
        </div>
        <div class="pickers">
          <PolicyPicker value={policy} onChange={(policy) => update({ policy })} />
          <RegionPicker value={region} onChange={(region) => update({ region })} />
        </div>
      </div>
      <Problem>{action.error}</Problem>
      {report ? (
        <Async of={answer}>{(data) => <Findings name={report.name} audit={data.auditPlacements} />}</Async>
      ) : (
        <Empty>No report yet. It is read, judged and not stored.</Empty>
      )}
    </Page>
  );
}
