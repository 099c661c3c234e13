import { useState } from "preact/hooks";
import { graphql, request, type Rules } from "../api/client";
import { useAction } from "../api/hooks";
import { Field, Form } from "../parts/forms";
import { Card } from "../parts/states";
import { go } from "../shell/route";
import { useSession } from "../shell/session";
import { LevelGrid } from "./LevelGrid";
import { OtherRules } from "./OtherRules";
import { Reach } from "./Reach";

const Save = graphql(`
  mutation SavePolicy($id: String!, $rules: PolicyRulesInput) {
    savePolicy(id: $id, rules: $rules) {
      version
    }
  }
`);

export function Editor({ id, builtIn, saved, onSaved }: { id: string; builtIn: boolean; saved: Rules; onSaved: () => void }) {
  const [rules, setRules] = useState(saved);
  const [region, setRegion] = useState("");
  const [action, session] = [useAction(), useSession()];
  const change = (changes: Rules) => setRules((held) => ({ ...held, ...changes }));
  const save = async (values: FormData) => {
    const name = String(values.get("name")).trim().toLowerCase();
    await request(Save, { id: name, rules });
    session.reload();
    onSaved();
    go("policies", { id: name });
  };
  return (
    <div class="columns">
      <div class="stack">
        <LevelGrid limits={rules.levels ?? []} region={region} onRegion={setRegion} onChange={(levels) => change({ levels })} />
        <OtherRules rules={rules} onChange={change} />
      </div>
      <div class="stack">
        {session.may("CHANGE_OWN") && (
          <Card title="Save">
            <Form action={action} onSubmit={save} submit="Save policy">
              <Field label="Name">
                <input name="name" required defaultValue={builtIn ? "" : id} placeholder="family-brand" />
              </Field>
            </Form>
          </Card>
        )}
        <Reach rules={rules} against={id} region={region} />
      </div>
    </div>
  );
}
