import { useEffect, useState } from "preact/hooks";

export type Params = Record<string, string | undefined>;

export interface Route {
  view: string;
  params: Params;
}

export function href(view: string, params: Params = {}) {
  const query = new URLSearchParams(Object.entries(params).filter((pair): pair is [string, string] => Boolean(pair[1])));
  return query.size > 0 ? `#/${view}?${query}` : `#/${view}`;
}

function current(): Route {
  const [view = "", query] = location.hash.slice(2).split("?");
  return { view, params: Object.fromEntries(new URLSearchParams(query)) };
}

export function go(view: string, params: Params = {}) {
  location.hash = href(view, params);
}

/** Changes some of the view's parameters, and goes back to its first page. */
export function update(changes: Params) {
  go(current().view, { ...current().params, after: undefined, ...changes });
}

export function useRoute() {
  const [route, setRoute] = useState(current);
  useEffect(() => {
    const follow = () => setRoute(current());
    addEventListener("hashchange", follow);
    follow();
    return () => removeEventListener("hashchange", follow);
  }, []);
  return route;
}
