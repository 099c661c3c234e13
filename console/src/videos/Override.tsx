import { graphql, request, type Category, type Level } from "../api/client";
import { useAction } from "../api/hooks";
import { categories, levels, words } from "../parts/format";
import { Dialog, Field, Form } from "../parts/forms";

const Rule = graphql(`
  mutation Override($videoId: String!, $input: OverrideInput!) {
    overrideVerdict(videoId: $videoId, input: $input) {
      verdict
    }
  }
`);
const Lift = graphql(`
  mutation Lift($videoId: String!) {
    liftOverride(videoId: $videoId) {
      verdict
    }
  }
`);

interface Props {
  videoId: string;
  safety: { risks: { category: Category; level: Level }[]; override: unknown };
  onChange: () => void;
}

export function Override({ videoId, safety, onChange }: Props) {
  const action = useAction();
  const rule = (values: FormData) =>
    request(Rule, {
      videoId,
      input: {
        reason: String(values.get("reason")),
        expiresAt: String(values.get("expires")) || null,
        levels: safety.risks.map(({ category }) => ({ category, level: values.get(category) as Level })),
      },
    });
  return (
    <Dialog label="Override">
      {(close) => (
        <Form action={action} submit="Save override" onSubmit={(values) => rule(values).then(close).then(onChange)}>
          <p class="muted">Your levels replace the classifier's for every advertiser, and are recorded with your key.</p>
          <div class="pickers">
            {safety.risks.map(({ category, level }) => (
              <Field key={category} label={categories[category]}>
                <select name={category}>
                  {levels.map((each) => (
                    <option key={each} value={each} selected={each === level}>
                      {words(each)}
                    </option>
                  ))}
                </select>
              </Field>
            ))}
          </div>
          <Field label="Reason">
            <textarea name="reason" required rows={2} />
          </Field>
          <Field label="Expires (optional)">
            <input name="expires" type="date" />
          </Field>
          {Boolean(safety.override) && (
            <button type="button" onClick={() => action.run(() => request(Lift, { videoId }).then(close).then(onChange))}>
              Lift the override
            </button>
          )}
        </Form>
      )}
    </Dialog>
  );
}
