import type { Category, Level, Rules } from "../api/client";
import { categories, categoryCodes, levels, regionName, words } from "../parts/format";
import { RegionPicker } from "../parts/forms";
import { Card } from "../parts/states";

type Limits = NonNullable<Rules["levels"]>;

interface Props {
  limits: Limits;
  /** Empty is everywhere. */
  region: string;
  onRegion: (region: string) => void;
  onChange: (limits: Limits) => void;
}

const choices = levels.slice(0, 4);

export function LevelGrid({ limits, region, onRegion, onChange }: Props) {
  const isFor = (limit: Limits[number], place: string, category: Category | null) =>
    (limit.region ?? "") === place && (limit.category ?? null) === category;
  const stated = (place: string, category: Category) =>
    (limits.find((limit) => isFor(limit, place, category)) ?? limits.find((limit) => isFor(limit, place, null)))?.level;
  const set = (category: Category, level: Level) =>
    onChange([...limits.filter((limit) => !isFor(limit, region, category)), { category, level, region: region || null }]);
  const overridden = [...new Set(limits.flatMap((limit) => limit.region ?? []))];
  return (
    <Card title="Highest level allowed" actions={<RegionPicker label="In" blank="Every region" value={region} onChange={onRegion} />}>
      {overridden.length > 0 && (
        <p class="row small">
          <span class="muted">Regional overrides</span>
          {overridden.map((code) => (
            <button key={code} class="chip" aria-pressed={code === region} onClick={() => onRegion(code === region ? "" : code)}>
              {regionName(code)}
            </button>
          ))}
          {overridden.includes(region) && (
            <button class="chip" onClick={() => onChange(limits.filter((limit) => limit.region !== region))}>
              Remove this override
            </button>
          )}
        </p>
      )}
      <table class="level-grid">
        <thead>
          <tr>
            <th scope="col">Category</th>
            {choices.map((level) => (
              <th key={level} scope="col">
                {words(level)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {categoryCodes.map((category) => {
            const limit = stated(region, category) ?? stated("", category) ?? "MEDIUM";
            return (
              <tr key={category}>
                <th scope="row">
                  {categories[category]} {region && stated(region, category) && <span class="chip">{region}</span>}
                </th>
                {choices.map((level, index) => (
                  <td key={level} class={index <= levels.indexOf(limit) ? "allowed" : undefined}>
                    <label>
                      <input
                        type="radio"
                        name={category}
                        aria-label={`${categories[category]}: up to ${level.toLowerCase()}`}
                        checked={level === limit}
                        onChange={() => set(category, level)}
                      />
                    </label>
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      <p class="muted small">No policy allows floor content.</p>
    </Card>
  );
}
