import { graphql, request } from "../api/client";
import { useAction, useQuery } from "../api/hooks";
import { ChannelLink, Pager, Reasons, Stats, Table, VerdictBadge, VideoLink } from "../parts/data";
import { compact, count, day, download, words } from "../parts/format";
import { Select } from "../parts/forms";
import { Async, Card, Empty, Page, Problem } from "../parts/states";
import { update, type Params } from "../shell/route";
import { useSession } from "../shell/session";
import { Changes } from "./Changes";

const List = graphql(`
  query List($id: String!, $version: Int, $after: String) {
    latest: list(id: $id) {
      version
      archived
    }
    list(id: $id, version: $version) {
      campaign
      kind
      of
      query
      policyId
      policyVersion
      size
      version
      generatedAt
      items(first: 25, after: $after) {
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          videoId
          title
          channelId
          channelTitle
          verdict
          viewCount
          reasons {
            message
          }
        }
      }
    }
  }
`);
const Export = graphql(`
  query Export($id: String!, $version: Int, $format: ExportFormat!) {
    list(id: $id, version: $version) {
      export(format: $format) {
        name
        content
      }
    }
  }
`);
const Archive = graphql(`
  mutation Archive($id: String!) {
    archiveList(id: $id) {
      archived
    }
  }
`);

const formats = [
  ["GOOGLE_ADS", "Google Ads Editor"],
  ["DV360", "DV360"],
  ["CSV", "CSV"],
  ["URLS", "URLs"],
] as const;

export function ListView({ id = "", version, from, after }: Params) {
  const answer = useQuery(List, { id, version: version ? Number(version) : null, after });
  const [action, { may }] = [useAction(), useSession()];
  const save = async (format: (typeof formats)[number][0], version: number) =>
    (await request(Export, { id, version, format })).list.export.forEach((file) => download(file.name, file.content));
  const archive = () =>
    confirm("Stop refreshing this list? Its versions stay.") && action.run(() => request(Archive, { id }).then(answer.reload));
  return (
    <Async of={answer}>
      {({ list, latest }) => (
        <Page
          title={list.campaign ?? "List"}
          lead={`${words(list.kind)} list of ${list.of.toLowerCase()}${list.query ? ` for “${list.query}”` : ""}${latest.archived ? ", archived" : ""}`}
          actions={may("CHANGE_OWN") && !latest.archived && <button onClick={archive}>Archive</button>}
        >
          <div class="card">
            <Stats
              of={{
                [words(list.of)]: count(list.size),
                Policy: (
                  <>
                    {list.policyId} <small>version {list.policyVersion}</small>
                  </>
                ),
                Generated: day(list.generatedAt),
              }}
            />
            <div class="row ends bottom">
              <Select
                label="Version"
                value={`${list.version}`}
                onChange={(version) => update({ version, from: undefined })}
                options={Array.from(
                  { length: latest.version },
                  (_, back) => [`${latest.version - back}`, `${latest.version - back}${back ? "" : " (latest)"}`] as const,
                )}
              />
              <div class="row" role="group" aria-label="Export">
                <span class="muted">Export for</span>
                {formats.map(([format, name]) => (
                  <button key={format} disabled={action.busy} onClick={() => action.run(() => save(format, list.version))}>
                    {name}
                  </button>
                ))}
              </div>
            </div>
            <Problem>{action.error}</Problem>
          </div>
          <div class="columns">
            <Card title={words(list.of)}>
              {list.items?.nodes?.length ? (
                <Table
                  label="Items"
                  rows={list.items.nodes}
                  columns={{
                    Name: (item) => (
                      <>
                        {item.videoId ? <VideoLink videoId={item.videoId} title={item.title} /> : <ChannelLink {...item} />}
                        <Reasons reasons={item.reasons} />
                      </>
                    ),
                    "Verdict now": (item) => (item.verdict ? <VerdictBadge verdict={item.verdict} /> : "–"),
                    "#Views": (item) => compact(item.viewCount),
                  }}
                />
              ) : (
                <Empty>This version is empty.</Empty>
              )}
              {list.items && <Pager after={after} page={list.items.pageInfo} />}
            </Card>
            <Changes
              id={id}
              view={list.of === "VIDEOS" ? "video" : "channel"}
              from={from ? Number(from) : list.version - 1}
              to={list.version}
            />
          </div>
        </Page>
      )}
    </Async>
  );
}
