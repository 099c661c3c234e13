import { key, request } from "../api/client";
import { useAction } from "../api/hooks";
import { Field, Form } from "../parts/forms";
import { SessionQuery } from "./session";

export function SignIn({ onDone }: { onDone: () => void }) {
  const action = useAction();
  const signIn = async (values: FormData) => {
    key.set(String(values.get("key")).trim());
    await request(SessionQuery, {}).catch((error: Error) => {
      key.set(null);
      throw error;
    });
    onDone();
  };
  return (
    <main class="sign-in">
      <div class="card">
        <img src="console/icon.svg" alt="" width="44" height="44" />
        <h1>Sign in to BrandSafe</h1>
        <p class="muted">Brand safety for YouTube, with evidence.</p>
        <Form action={action} onSubmit={signIn} submit="Sign in">
          <Field label="Key">
            <input name="key" type="password" required autofocus autocomplete="current-password" />
          </Field>
        </Form>
        <p class="muted small">
          <code>brandsafe demo</code> prints a key, and <code>brandsafe keys create</code> makes more.
        </p>
      </div>
    </main>
  );
}
