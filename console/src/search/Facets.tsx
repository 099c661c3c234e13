import type { Category } from "../api/client";
import { categories, count, languageName, words } from "../parts/format";
import { update, type Params } from "../shell/route";
import type { Found } from "./query";

export function Facets({ facets, params }: { facets: Found["facets"]; params: Params }) {
  const groups = [
    { title: "Verdict", param: "verdict", values: facets.verdicts, name: words },
    { title: "Segment", param: "segment", values: facets.segments, name: (code: string) => words(code.split(".").at(-1) ?? code) },
    { title: "Language", param: "lang", values: facets.languages, name: languageName },
    { title: "Risks found", values: facets.risks, name: (code: string) => categories[code.toUpperCase() as Category] },
  ];
  return (
    <aside class="facets" aria-label="Facets">
      {groups.map(({ title, param, values, name }) => {
        // A chosen value stays even when nothing matches it, so that it can be taken off.
        const chosen = param && params[param];
        const shown = chosen && !values.slice(0, 7).some(({ value }) => value === chosen) ? [{ value: chosen, count: undefined }] : [];
        return (
          shown.length + values.length > 0 && (
            <section key={title}>
              <h2>{title}</h2>
              {[...shown, ...values.slice(0, 7)].map((facet) => {
                const text = (
                  <>
                    <span>{name(facet.value)}</span>
                    <span class="muted">{count(facet.count)}</span>
                  </>
                );
                return param ? (
                  <button
                    key={facet.value}
                    aria-pressed={facet.value === chosen}
                    onClick={() => update({ [param]: facet.value === chosen ? undefined : facet.value })}
                  >
                    {text}
                  </button>
                ) : (
                  <div key={facet.value}>{text}</div>
                );
              })}
            </section>
          )
        );
      })}
    </aside>
  );
}
