import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import type { Loaded } from "../api/hooks";

interface Framed {
  title: string;
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

export function Page({ title, heading, lead, actions, children }: Framed & { heading?: ComponentChildren; lead?: ComponentChildren }) {
  useEffect(() => {
    document.title = `${title} · BrandSafe`;
  }, [title]);
  return (
    <>
      <div class="page-head">
        <div>
          <h1 dir="auto">{heading ?? title}</h1>
          {lead && <p class="muted">{lead}</p>}
        </div>
        {actions && <div class="row">{actions}</div>}
      </div>
      {children}
    </>
  );
}

export function Card({ title, actions, children }: Framed) {
  return (
    <section class="card">
      <div class="card-head">
        <h2>{title}</h2>
        {actions && <div class="row">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

export const Empty = ({ children }: { children: ComponentChildren }) => <p class="empty">{children}</p>;

export const Problem = ({ children }: { children: ComponentChildren }) =>
  children ? (
    <p class="problem" role="alert">
      {children}
    </p>
  ) : null;

/** @param quiet Do not dim what is shown while it is asked for again. */
export function Async<Data>({ of, quiet, children }: { of: Loaded<Data>; quiet?: boolean; children: (data: Data) => ComponentChildren }) {
  if (of.error) {
    return (
      <Problem>
        {of.error} <button onClick={of.reload}>Try again</button>
      </Problem>
    );
  }
  if (!of.data)
    return (
      <p class="empty loading" role="status" aria-busy="true">
        Loading…
      </p>
    );
  return (
    <div class="loaded" aria-busy={of.loading && !quiet}>
      {children(of.data)}
    </div>
  );
}
