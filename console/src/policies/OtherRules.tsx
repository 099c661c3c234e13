import type { Rules } from "../api/client";
import { Field } from "../parts/forms";
import { Card } from "../parts/states";

const kinds = [
  ["allowMadeForKids", "Made for kids"],
  ["allowLive", "Live"],
  ["allowAgeRestricted", "Age-restricted"],
  ["allowUnrated", "Unrated"],
  ["allowCopyrightMatches", "Copyright matches"],
] as const;
const percents = [
  ["maxToxicCommentPercent", "Most toxic comments, %"],
  ["maxSpamCommentPercent", "Most spam comments, %"],
  ["minLikePercent", "Fewest likes, %"],
] as const;
const placementLists = [
  ["allowList", "Allowed"],
  ["blockList", "Blocked"],
] as const;

function Lines({ label, values, onChange }: { label: string; values?: string[] | null; onChange: (values: string[]) => void }) {
  const split = (text: string) =>
    text
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean);
  return (
    <Field label={label}>
      <textarea
        rows={3}
        placeholder="One a line"
        defaultValue={values?.join("\n")}
        onInput={(event) => onChange(split(event.currentTarget.value))}
      />
    </Field>
  );
}

export function OtherRules({ rules, onChange }: { rules: Rules; onChange: (changes: Rules) => void }) {
  return (
    <Card title="Other rules">
      <fieldset class="row">
        <legend>Allow these kinds of video</legend>
        {kinds.map(([name, label]) => (
          <label class="check" key={name}>
            <input type="checkbox" checked={rules[name] ?? false} onChange={(event) => onChange({ [name]: event.currentTarget.checked })} />
            {label}
          </label>
        ))}
      </fieldset>
      <div class="pickers">
        <Lines label="Blocked words" values={rules.blockedWords} onChange={(blockedWords) => onChange({ blockedWords })} />
        <Lines label="Blocked names" values={rules.blockedEntities} onChange={(blockedEntities) => onChange({ blockedEntities })} />
        <Lines label="Only these languages" values={rules.languages} onChange={(languages) => onChange({ languages })} />
      </div>
      <div class="pickers">
        {percents.map(([name, label]) => (
          <Field key={name} label={label}>
            <input
              type="number"
              min="0"
              max="100"
              placeholder="No limit"
              value={rules[name] ?? ""}
              onInput={({ currentTarget: { value } }) => onChange({ [name]: value === "" ? null : Number(value) })}
            />
          </Field>
        ))}
      </div>
      <div class="pickers">
        {placementLists.flatMap(([name, label]) =>
          (["videos", "channels"] as const).map((unit) => (
            <Lines
              key={name + unit}
              label={`${label} ${unit}`}
              values={rules[name]?.[unit]}
              onChange={(ids) => onChange({ [name]: { ...rules[name], [unit]: ids } })}
            />
          )),
        )}
      </div>
    </Card>
  );
}
