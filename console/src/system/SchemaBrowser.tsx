import { useState } from "preact/hooks";
import { graphql } from "../api/client";
import { useQuery } from "../api/hooks";
import { Select } from "../parts/forms";
import { Async, Card } from "../parts/states";

const TypeName = graphql(`
  fragment TypeName on __Type {
    kind
    name
    ofType {
      kind
      name
      ofType {
        kind
        name
        ofType {
          kind
          name
        }
      }
    }
  }
`);
const Schema = graphql(
  `
    query Schema {
      __schema {
        types {
          name
          description
          fields {
            name
            description
            type {
              ...TypeName
            }
            args {
              name
              type {
                ...TypeName
              }
            }
          }
          inputFields {
            name
            description
            type {
              ...TypeName
            }
          }
          enumValues {
            name
            description
          }
        }
      }
    }
  `,
  [TypeName],
);

interface Type {
  kind: string;
  name: string | null;
  ofType?: Type | null;
}

interface Member {
  name: string;
  description: string | null;
  type?: Type;
  args?: { name: string; type: Type }[];
}

interface Described {
  name: string;
  description: string | null;
  fields: Member[] | null;
  inputFields: Member[] | null;
  enumValues: Member[] | null;
}

const spell = (type?: Type | null): string =>
  type?.kind === "NON_NULL" ? `${spell(type.ofType)}!` : type?.kind === "LIST" ? `[${spell(type.ofType)}]` : (type?.name ?? "");

export function SchemaBrowser() {
  const [shown, setShown] = useState("Query");
  const answer = useQuery(Schema, {});
  const link = (type: Type) => (
    <button class="link" onClick={() => setShown(spell(type).replace(/\W/g, ""))}>
      {spell(type)}
    </button>
  );
  return (
    <Card title="Schema">
      <Async of={answer}>
        {({ __schema }) => {
          const { types } = __schema as { types: Described[] };
          const type = types.find(({ name }) => name === shown);
          const members: Member[] = type?.fields ?? type?.inputFields ?? type?.enumValues ?? [];
          const names = types
            .map(({ name }) => name)
            .filter((name) => !name.startsWith("__"))
            .sort();
          return (
            <>
              <Select label="Type" value={shown} onChange={setShown} options={names.map((name) => [name, name] as const)} />
              <p class="muted">{type?.description}</p>
              <ul class="decisions scroll tall" tabIndex={0} aria-label="Members">
                {members.map((member) => (
                  <li key={member.name}>
                    <code>
                      <b>{member.name}</b>
                      {member.type && <>: {link(member.type)}</>}
                    </code>
                    <div class="reason">{member.description}</div>
                    <div class="row small">
                      {member.args?.map((arg) => (
                        <code key={arg.name}>
                          {arg.name}: {link(arg.type)}
                        </code>
                      ))}
                    </div>
                  </li>
                ))}
              </ul>
            </>
          );
        }}
      </Async>
    </Card>
  );
}
