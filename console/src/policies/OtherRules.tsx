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
const percent = { max: 100, step: 1 };
const rate = { step: "any" };
const limits = [
  ["maxToxicCommentPercent", "Most toxic comments, %", percent],
  ["maxSpamCommentPercent", "Most spam comments, %", percent],
  ["minLikePercent", "Fewest likes, %", percent],
  ["minViewsPerHour", "Fewest views an hour", rate],
  ["maxViewsPerHour", "Most views an hour", rate],
] as const;
const regionLists = [
  ["popularIn", "Only if popular in"],
  ["channelCountries", "Only channels from"],
  ["blockedChannelCountries", "No channels from"],
] as const;
const placementLists = [
  ["allowList", "Allowed"],
  ["blockList", "Blocked"],
] as const;

function Lines({
  label,
  hint = "One a line",
  values,
  onChange,
}: {
  label: string;
  hint?: string;
  values?: string[] | null;
  onChange: (values: string[]) => void;
}) {
  const split = (text: string) =>
    text
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean);
  return (
    <Field label={label}>
      <textarea
        rows={3}
        placeholder={hint}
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
        {limits.map(([name, label, range]) => (
          <Field key={name} label={label}>
            <input
              type="number"
              min="0"
              {...range}
              placeholder="No limit"
              value={rules[name] ?? ""}
              onInput={({ currentTarget: { value } }) => onChange({ [name]: value === "" ? null : Number(value) })}
            />
          </Field>
        ))}
      </div>
      <div class="pickers">
        {regionLists.map(([name, label]) => (
          <Lines
            key={name}
            label={label}
            hint="One code a line, such as DE"
            values={rules[name]}
            onChange={(codes) => onChange({ [name]: codes })}
          />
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
