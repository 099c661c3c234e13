import { useEffect, useState } from "preact/hooks";
import { key, refusals } from "../api/client";
import { useQuery } from "../api/hooks";
import { Async } from "../parts/states";
import { usePreference } from "./preferences";
import { SessionContext, SessionQuery } from "./session";
import { Shell } from "./Shell";
import { SignIn } from "./SignIn";

export function App() {
  const [signedIn, setSignedIn] = useState(key.get() !== null);
  const [theme, setTheme] = usePreference("theme", "system");
  const [thumbnails, setThumbnails] = usePreference("thumbnails", "off");
  const session = useQuery(SessionQuery, signedIn ? {} : null);
  const signOut = () => {
    key.set(null);
    setSignedIn(false);
  };
  useEffect(() => refusals.addEventListener("refused", signOut), []);
  document.documentElement.dataset.theme = theme;

  if (!signedIn) return <SignIn onDone={() => setSignedIn(true)} />;
  return (
    <Async of={session} quiet>
      {(data) => (
        <SessionContext.Provider value={{ ...data, thumbnails: thumbnails === "on", reload: session.reload }}>
          <Shell>
            <label class="check">
              Theme
              <select value={theme} onChange={(event) => setTheme(event.currentTarget.value)}>
                <option value="system">System</option>
                <option value="light">Light</option>
                <option value="dark">Dark</option>
              </select>
            </label>
            <label class="check">
              <input
                type="checkbox"
                checked={thumbnails === "on"}
                onChange={(event) => setThumbnails(event.currentTarget.checked ? "on" : "off")}
              />
              Thumbnails from YouTube
            </label>
            <button onClick={signOut}>Sign out</button>
          </Shell>
        </SessionContext.Provider>
      )}
    </Async>
  );
}
