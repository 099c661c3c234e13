import { graphql } from "../api/client";
import { useQuery } from "../api/hooks";
import { moment } from "../parts/format";
import { Async, Page } from "../parts/states";
import { href, type Params } from "../shell/route";
import { useSession } from "../shell/session";
import { Editor } from "./Editor";

const Policy = graphql(`
  query Policy($id: String!) {
    policy(id: $id) {
      advertiser
      version
      revisedAt
      revisedBy
      rules {
        levels {
          category
          level
          region
        }
        blockedWords
        blockedEntities
        languages
        allowList {
          videos
          channels
        }
        blockList {
          videos
          channels
        }
        allowMadeForKids
        allowLive
        allowAgeRestricted
        allowUnrated
        allowCopyrightMatches
        maxToxicCommentPercent
        maxSpamCommentPercent
        minLikePercent
        minViewsPerHour
        maxViewsPerHour
        popularIn
        channelCountries
        blockedChannelCountries
      }
    }
  }
`);

export function PoliciesView({ id = "standard" }: Params) {
  const answer = useQuery(Policy, { id });
  const policy = answer.data?.policy;
  const lead = policy?.revisedAt
    ? `${id}, version ${policy.version}, saved ${moment(policy.revisedAt)} by ${policy.revisedBy}.`
    : "A built-in policy is a starting point: change it, and save it under your own name.";
  return (
    <Page title="Policies" lead={lead}>
      <nav class="tabs" aria-label="Policies">
        {useSession().policyIds.map((each) => (
          <a key={each} href={href("policies", { id: each })} aria-current={each === id ? "page" : undefined}>
            {each}
          </a>
        ))}
      </nav>
      <Async of={answer}>
        {({ policy }) => (
          <Editor key={policy.version} id={id} builtIn={policy.advertiser === null} saved={policy.rules} onSaved={answer.reload} />
        )}
      </Async>
    </Page>
  );
}
