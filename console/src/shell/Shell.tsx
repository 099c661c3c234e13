import type { ComponentChildren, FunctionComponent } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { AuditView } from "../audit/AuditView";
import { HistoryView } from "../audit/HistoryView";
import { ReviewView } from "../audit/ReviewView";
import { ListsView } from "../lists/ListsView";
import { ListView } from "../lists/ListView";
import { words } from "../parts/format";
import { Empty, Page } from "../parts/states";
import { PoliciesView } from "../policies/PoliciesView";
import { SearchView } from "../search/SearchView";
import { TrendingView } from "../search/TrendingView";
import { ExplorerView } from "../system/ExplorerView";
import { StatusView } from "../system/StatusView";
import { ChannelView } from "../videos/ChannelView";
import { VideoView } from "../videos/VideoView";
import { href, useRoute, type Params } from "./route";
import { useSession, type Permission } from "./session";

interface View {
  Body: FunctionComponent<Params>;
  needs: Permission;
  /** Without one, it is reached by links only. */
  menu?: { label: string; icon: string };
}

const views = new Map<string, View>([
  ["search", { Body: SearchView, needs: "READ", menu: { label: "Search", icon: "M3 9a6 6 0 1 0 12 0A6 6 0 1 0 3 9m10.500 4.500L18 18" } }],
  ["trending", { Body: TrendingView, needs: "READ", menu: { label: "Trending", icon: "m2 15 5-6 4 3 7-8m-5 0h5v5" } }],
  ["policies", { Body: PoliciesView, needs: "READ_OWN", menu: { label: "Policies", icon: "M10 2 3 5v5c0 4 3 7 7 8 4-1 7-4 7-8V5z" } }],
  ["lists", { Body: ListsView, needs: "READ_OWN", menu: { label: "Lists", icon: "M3 5h1m3 0h10M3 10h1m3 0h10M3 15h1m3 0h10" } }],
  ["audit", { Body: AuditView, needs: "INSPECT", menu: { label: "Placement audit", icon: "M4 2h8l4 4v12H4zm3 9 2 2 4-4" } }],
  ["review", { Body: ReviewView, needs: "REVIEW", menu: { label: "Review queue", icon: "M4 18V3h12l-3 4 3 4H4" } }],
  ["status", { Body: StatusView, needs: "INSPECT", menu: { label: "Status", icon: "M2 10h4l2-6 4 12 2-6h4" } }],
  ["explorer", { Body: ExplorerView, needs: "READ", menu: { label: "API explorer", icon: "m7 5-5 5 5 5m6-10 5 5-5 5" } }],
  ["video", { Body: VideoView, needs: "READ" }],
  ["channel", { Body: ChannelView, needs: "READ" }],
  ["history", { Body: HistoryView, needs: "INSPECT" }],
  ["list", { Body: ListView, needs: "READ_OWN" }],
]);

export function Shell({ children }: { children: ComponentChildren }) {
  const { view, params } = useRoute();
  const { viewer, may } = useSession();
  const main = useRef<HTMLElement>(null);
  const name = view || "search";
  const shown = views.get(name);

  // A keyboard or a screen reader goes on from the new view, as after loading a page.
  useEffect(() => {
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [name, params.id, params.after]);

  return (
    <div class="shell">
      <header>
        <button class="skip" onClick={() => main.current?.focus()}>
          Skip to content
        </button>
        <a class="brand" href={href("search")}>
          <img src="console/icon.svg" alt="" width="26" height="26" />
          BrandSafe
        </a>
        <nav aria-label="Views">
          {[...views].map(
            ([target, { menu, needs }]) =>
              menu &&
              may(needs) && (
                <a key={target} href={href(target)} aria-current={target === name ? "page" : undefined}>
                  <svg viewBox="0 0 20 20" aria-hidden="true">
                    <path d={menu.icon} />
                  </svg>
                  {menu.label}
                </a>
              ),
          )}
        </nav>
        <details class="account">
          <summary>
            {words(viewer.role)} · {viewer.advertiser}
          </summary>
          <div>{children}</div>
        </details>
      </header>
      <main ref={main} tabIndex={-1}>
        {shown && may(shown.needs) ? (
          <shown.Body {...params} key={`${name} ${params.id}`} />
        ) : (
          <Page title="Not available">
            <Empty>There is no such page for your role.</Empty>
          </Page>
        )}
      </main>
    </div>
  );
}
