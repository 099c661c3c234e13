import { graphql, request } from "../api/client";
import { useAction } from "../api/hooks";
import { Dialog, Field, Form } from "../parts/forms";
import { go, type Params } from "../shell/route";
import { selection } from "./query";

const Generate = graphql(`
  mutation Generate($kind: ListKind!, $of: ListUnit, $campaign: String, $limit: Int, $input: ListInput!) {
    generateList(kind: $kind, of: $of, campaign: $campaign, limit: $limit, input: $input) {
      listId
    }
  }
`);

export function SaveList({ params }: { params: Params }) {
  const action = useAction();
  const save = async (values: FormData) => {
    const { generateList } = await request(Generate, {
      kind: values.get("kind") === "exclusion" ? "EXCLUSION" : "INCLUSION",
      of: values.get("of") === "channels" ? "CHANNELS" : "VIDEOS",
      campaign: String(values.get("campaign")),
      limit: Number(values.get("limit")),
      input: { ...selection(params), seedVideoIds: params.like ? [params.like] : null },
    });
    go("list", { id: generateList.listId });
  };
  return (
    <Dialog label="Save as list">
      {() => (
        <Form action={action} onSubmit={save} submit="Save list">
          <p class="muted">The list keeps this search and policy, and follows the verdicts as they change.</p>
          <Field label="Campaign">
            <input name="campaign" required />
          </Field>
          <Field label="Kind">
            <select name="kind">
              <option value="inclusion">Inclusion: what the policy allows</option>
              <option value="exclusion">Exclusion: what it blocks</option>
            </select>
          </Field>
          <Field label="Made of">
            <select name="of">
              <option value="videos">Videos</option>
              <option value="channels">Channels</option>
            </select>
          </Field>
          <Field label="At most">
            <input name="limit" type="number" min="1" defaultValue="1000" required />
          </Field>
        </Form>
      )}
    </Dialog>
  );
}
