import { useQuery } from "../api/hooks";
import { Pager } from "../parts/data";
import { some } from "../parts/format";
import { Async, Empty, Page, Problem } from "../parts/states";
import { href, type Params } from "../shell/route";
import { useSession } from "../shell/session";
import { Facets } from "./Facets";
import { SearchQuery, variablesOf, type Found } from "./query";
import { Result } from "./Result";
import { SaveList } from "./SaveList";
import { SearchForm } from "./SearchForm";

const examples = ["electric vehicle road trip", "home cooking -alcohol", '"world cup" highlights', "workout views:>10k"];

export function SearchView(params: Params) {
  const variables = variablesOf(params);
  const answer = useQuery(SearchQuery, variables);
  const { may } = useSession();
  return (
    <Page
      title="Search"
      lead="Videos that fit the brief and that the policy allows."
      actions={variables && may("CHANGE_OWN") && <SaveList params={params} />}
    >
      <SearchForm params={params} />
      {variables ? (
        <Async of={answer}>{({ search }) => search && <Results found={search} params={params} />}</Async>
      ) : (
        <div class="empty">
          <p>Describe the campaign, pick a segment, or paste a video's URL.</p>
          <p class="row centred">
            {examples.map((q) => (
              <a class="chip" key={q} href={href("search", { ...params, q })}>
                {q}
              </a>
            ))}
          </p>
        </div>
      )}
    </Page>
  );
}

function Results({ found, params }: { found: Found; params: Params }) {
  return (
    <div class="results">
      <section class="card" aria-label="Results">
        <p class="muted" role="status">
          {found.totalIsExact ? "" : "At least "}
          {some(found.totalCount, "video")} in {Math.ceil(found.tookMs)} ms.{" "}
          {params.like && (
            <>
              Like <a href={href("video", { id: params.like })}>{params.like}</a>.{" "}
            </>
          )}
          {found.didYouMean && (
            <>
              Did you mean <a href={href("search", { ...params, q: found.didYouMean, verdict: undefined })}>{found.didYouMean}</a>?
            </>
          )}
        </p>
        <Problem>{found.shardStats.shardsFailed.length > 0 && "Part of the index did not answer, so some videos are missing."}</Problem>
        {found.nodes?.length ? (
          <ol class="hits">
            {found.nodes.map((hit) => (
              <Result key={hit.videoId} hit={hit} params={params} />
            ))}
          </ol>
        ) : (
          <Empty>Nothing matches. Try fewer filters or a wider policy.</Empty>
        )}
        <Pager after={params.after} page={found.pageInfo} />
      </section>
      <Facets facets={found.facets} params={params} />
    </div>
  );
}
