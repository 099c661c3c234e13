import type { ResultOf } from "gql.tada";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { graphql } from "../api/client";

export const SessionQuery = graphql(`
  query Session {
    viewer {
      role
      advertiser
      permissions
    }
    policies {
      policyId
      advertiser
      version
    }
    segments {
      name
    }
    regions
  }
`);

type Answer = ResultOf<typeof SessionQuery>;
export type Permission = Answer["viewer"]["permissions"][number];

export interface Session extends Answer {
  thumbnails: boolean;
  reload: () => void;
}

export const SessionContext = createContext<Session | null>(null);

export function useSession() {
  const session = useContext(SessionContext) as Session;
  const isOwn = (advertiser: string | null) => advertiser === null || advertiser === session.viewer.advertiser;
  return {
    ...session,
    may: (permission: Permission) => session.viewer.permissions.includes(permission),
    policyIds: session.policies.map((policy) => (isOwn(policy.advertiser) ? policy.policyId : `${policy.advertiser}/${policy.policyId}`)),
  };
}
