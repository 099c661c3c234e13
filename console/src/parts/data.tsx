import type { ComponentChildren } from "preact";
import type { Verdict } from "../api/client";
import { href, update } from "../shell/route";
import { sentence, words } from "./format";

// Each has a sign as well as a colour.
const signs = { good: "✓", warn: "!", bad: "✕", plain: "?" };
export type Tone = keyof typeof signs;
const verdictTones: Record<Verdict, Tone> = { SAFE: "good", RISKY: "warn", UNSAFE: "bad", UNRATED: "plain" };

export function Badge({ tone, children }: { tone: Tone; children: ComponentChildren }) {
  return (
    <span class={`badge ${tone}`}>
      <i aria-hidden="true">{signs[tone]}</i>
      {children}
    </span>
  );
}

export const VerdictBadge = ({ verdict }: { verdict: Verdict }) => <Badge tone={verdictTones[verdict]}>{words(verdict)}</Badge>;

export const DecisionBadge = ({ allowed }: { allowed: boolean }) => (
  <Badge tone={allowed ? "good" : "bad"}>{allowed ? "Allowed" : "Blocked"}</Badge>
);

export function Reasons({ reasons }: { reasons: { message: string }[] }) {
  return (
    <>
      {reasons.map(({ message }) => (
        <div class="reason" key={message}>
          {sentence(message)}.
        </div>
      ))}
    </>
  );
}

export function VideoLink({ videoId, title }: { videoId: string; title: string | null }) {
  return (
    <a dir="auto" href={href("video", { id: videoId })}>
      {title || videoId}
    </a>
  );
}

export function ChannelLink({ channelId, channelTitle }: { channelId: string | null; channelTitle: string | null }) {
  return channelId ? (
    <a dir="auto" href={href("channel", { id: channelId })}>
      {channelTitle || channelId}
    </a>
  ) : (
    <bdi>{channelTitle}</bdi>
  );
}

export function Stats({ of }: { of: Record<string, ComponentChildren> }) {
  return (
    <dl class="stats">
      {Object.entries(of).map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** A heading that starts with # is a column of numbers. */
export function Table<Row>({
  label,
  rows,
  columns,
}: {
  label: string;
  rows: Row[];
  columns: Record<string, (row: NoInfer<Row>) => ComponentChildren>;
}) {
  const align = (heading: string) => (heading.startsWith("#") ? "number" : undefined);
  return (
    <div class="scroll" role="group" aria-label={label} tabIndex={0}>
      <table class="rows">
        <thead>
          <tr>
            {Object.keys(columns).map((heading) => (
              <th key={heading} scope="col" class={align(heading)}>
                {heading.replace("#", "")}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {Object.entries(columns).map(([heading, cell]) => (
                <td key={heading} class={align(heading)} data-label={heading.startsWith("#") ? heading.slice(1) : undefined}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Pager({ after, page }: { after: string | undefined; page: { hasNextPage: boolean; endCursor: string | null } }) {
  return after || page.hasNextPage ? (
    <div class="row pager">
      <button disabled={!after} onClick={() => update({})}>
        First page
      </button>
      <button disabled={!page.hasNextPage} onClick={() => update({ after: page.endCursor ?? undefined })}>
        Next page
      </button>
    </div>
  ) : null;
}

export function Highlighted({ text, spans }: { text: string; spans: { start: number | null; end: number | null; note?: string }[] }) {
  let at = 0;
  const pieces = spans
    .toSorted((a, b) => (a.start ?? 0) - (b.start ?? 0))
    .flatMap(({ start, end, note }) => {
      const [last, from] = [at, Math.max(at, start ?? 0)];
      at = Math.max(from, end ?? 0);
      return [text.slice(last, from), at > from && <mark title={note}>{text.slice(from, at)}</mark>];
    });
  return (
    <>
      {pieces}
      {text.slice(at)}
    </>
  );
}
