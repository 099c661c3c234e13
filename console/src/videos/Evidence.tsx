import { Highlighted, Table } from "../parts/data";
import { categories, clock, words } from "../parts/format";
import { Card, Empty } from "../parts/states";
import type { Video } from "./query";

type Piece = Video["safety"]["evidence"][number];

export function Marked({ video, field, index, text }: { video: Video; field: Piece["field"]; index?: number; text: string }) {
  const spans = video.safety.evidence.filter((piece) => piece.field === field && (index === undefined || piece.index === index));
  return <Highlighted text={text} spans={spans.map((piece) => ({ ...piece, note: categories[piece.category] }))} />;
}

export function Evidence({ video }: { video: Video }) {
  const { evidence } = video.safety;
  return (
    <Card title="Evidence">
      {evidence.length === 0 ? (
        <Empty>No risk was found in its text.</Empty>
      ) : (
        <Table
          label="Evidence"
          rows={evidence}
          columns={{
            Category: (piece) => categories[piece.category],
            Found: (piece) => (piece.text ? <mark dir="auto">{piece.text}</mark> : piece.field ? "(erased)" : words(piece.id)),
            Where: (piece) => (piece.timeSeconds !== null ? `Captions at ${clock(piece.timeSeconds)}` : words(piece.field ?? "overall")),
            By: (piece) => <span title={piece.id}>{words(piece.source)}</span>,
          }}
        />
      )}
    </Card>
  );
}

export function Text({ video }: { video: Video }) {
  return (
    <Card title="Description and tags">
      {video.description ? (
        <p class="prose scroll" dir="auto" tabIndex={0}>
          <Marked video={video} field="DESCRIPTION" text={video.description} />
        </p>
      ) : (
        <Empty>No description.</Empty>
      )}
      <p class="row small">
        {video.tags?.map((tag, index) => (
          <bdi class="chip" key={index}>
            <Marked video={video} field="TAGS" index={index} text={tag} />
          </bdi>
        ))}
      </p>
    </Card>
  );
}

export function Captions({ video }: { video: Video }) {
  if (video.transcript.length === 0) return null;
  const length = Math.max(1, video.durationSeconds ?? 0, ...video.transcript.map((chunk) => chunk.endSeconds));
  const chunks = video.transcript.map((chunk, index) => ({
    ...chunk,
    id: `caption-${index}`,
    found: video.safety.evidence.filter(
      ({ timeSeconds }) => timeSeconds !== null && timeSeconds >= chunk.startSeconds && timeSeconds < chunk.endSeconds,
    ),
  }));
  const span = (text: string, piece: Piece) => {
    const start = piece.text ? text.indexOf(piece.text) : -1;
    return start < 0 ? [] : [{ start, end: start + (piece.text?.length ?? 0), note: categories[piece.category] }];
  };
  return (
    <Card title="Captions">
      <div class="timeline">
        {chunks
          .filter((chunk) => chunk.found.length > 0)
          .map((chunk) => (
            <button
              key={chunk.id}
              style={{ left: `calc((100% - 24px) * ${(chunk.found[0]?.timeSeconds ?? 0) / length})` }}
              aria-label={`Evidence at ${clock(chunk.found[0]?.timeSeconds)}`}
              onClick={() => document.getElementById(chunk.id)?.focus()}
            >
              !
            </button>
          ))}
      </div>
      <p class="ends muted small">
        <span>0:00</span>
        <span>{clock(length)}</span>
      </p>
      <ol class="captions scroll" tabIndex={0} aria-label="Transcript">
        {chunks.map((chunk) => (
          <li key={chunk.id} id={chunk.id} tabIndex={-1}>
            <span class="muted">{clock(chunk.startSeconds)}</span>
            <span dir="auto">
              <Highlighted text={chunk.text} spans={chunk.found.flatMap((piece) => span(chunk.text, piece))} />
            </span>
          </li>
        ))}
      </ol>
    </Card>
  );
}
