import { useState } from "preact/hooks";
import { send } from "../api/client";
import { useAction } from "../api/hooks";
import { Field, Select } from "../parts/forms";
import { Card, Empty, Page, Problem } from "../parts/states";
import { examples } from "./examples";
import { SchemaBrowser } from "./SchemaBrowser";

export function ExplorerView() {
  const [example, setExample] = useState("Search");
  const [query, setQuery] = useState(examples.Search ?? "");
  const [variables, setVariables] = useState("");
  const [answer, setAnswer] = useState<string>();
  const action = useAction();
  const run = () => action.run(async () => setAnswer(JSON.stringify(await send(query, JSON.parse(variables || "{}")), null, 2)));
  const choose = (name: string) => {
    setExample(name);
    setQuery(examples[name] ?? "");
  };
  return (
    <Page title="API explorer" lead="Runs GraphQL with your key. Mutations are real.">
      <div class="columns">
        <div class="stack">
          <Card
            title="Operation"
            actions={
              <Select
                label="Example"
                value={example}
                onChange={choose}
                options={Object.keys(examples).map((name) => [name, name] as const)}
              />
            }
          >
            <Field label="Query">
              <textarea
                class="code"
                rows={10}
                spellcheck={false}
                value={query}
                onInput={(event) => setQuery(event.currentTarget.value)}
                onKeyDown={(event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && run()}
              />
            </Field>
            <Field label="Variables, as JSON">
              <textarea
                class="code"
                rows={2}
                spellcheck={false}
                value={variables}
                onInput={(event) => setVariables(event.currentTarget.value)}
              />
            </Field>
            <p class="row">
              <button class="primary" disabled={action.busy} onClick={run}>
                Run
              </button>
              <span class="muted small">or Ctrl+Enter</span>
            </p>
            <Problem>{action.error}</Problem>
          </Card>
          <Card title="Answer">
            {answer ? (
              <pre class="code scroll" tabIndex={0} aria-busy={action.busy}>
                {answer}
              </pre>
            ) : (
              <Empty>Nothing has been run yet.</Empty>
            )}
          </Card>
        </div>
        <SchemaBrowser />
      </div>
    </Page>
  );
}
