import type { Category, Level } from "../api/client";
import { categories, levels, words } from "../parts/format";

export function Categories({ risks }: { risks: { category: Category; level: Level; note?: string }[] }) {
  return (
    <ul class="categories" aria-label="The twelve categories">
      {risks.map(({ category, level, note }) => (
        <li key={category} class={level.toLowerCase()}>
          <span>{categories[category]}</span>
          <b>
            {words(level)} <small>{note}</small>
          </b>
          <span class="pips" aria-hidden="true">
            {levels.slice(1).map((step, index) => (
              <i key={step} class={index < levels.indexOf(level) ? "on" : undefined} />
            ))}
          </span>
        </li>
      ))}
    </ul>
  );
}
