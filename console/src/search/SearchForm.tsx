import { useEffect, useState } from "preact/hooks";
import { graphql } from "../api/client";
import { useQuery } from "../api/hooks";
import { Field, PolicyPicker, RegionPicker, SegmentPicker, Select } from "../parts/forms";
import { update, type Params } from "../shell/route";

const Completions = graphql(`
  query Completions($query: String!) {
    completions(query: $query, limit: 6)
  }
`);

export function SearchForm({ params }: { params: Params }) {
  const [text, setText] = useState(params.q ?? "");
  const completions = useQuery(Completions, text.length > 1 && text !== params.q ? { query: text } : null, 120);
  useEffect(() => setText(params.q ?? ""), [params.q]);
  const change = (name: string) => (value: string) => update({ q: text, [name]: value });
  const lambda = params.lambda ?? "0.5";
  return (
    <form
      class="card stack"
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        update({ q: text, like: undefined });
      }}
    >
      <div class="query">
        <input
          type="search"
          aria-label="Query"
          placeholder='Words, "a phrase", -without'
          list="completions"
          autocomplete="off"
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
        <datalist id="completions">
          {completions.data?.completions.map((query) => (
            <option key={query} value={query} />
          ))}
        </datalist>
        <button class="primary">Search</button>
      </div>
      <div class="pickers">
        <PolicyPicker orNone value={params.policy} onChange={change("policy")} />
        <RegionPicker value={params.region} onChange={change("region")} />
        <SegmentPicker value={params.segment} onChange={change("segment")} />
        <Select
          label="Order"
          value={params.sort}
          onChange={change("sort")}
          options={[
            ["", "Best match"],
            ["views", "Most viewed"],
            ["date", "Newest"],
            ["velocity", "Fastest growing"],
          ]}
        />
        <Field label={`Favour safer videos: ${Math.round(Number(lambda) * 100)}%`}>
          <input type="range" min="0" max="1" step="0.1" value={lambda} onChange={(event) => change("lambda")(event.currentTarget.value)} />
        </Field>
      </div>
    </form>
  );
}
