import { compact, count, day, moment } from "./format";

export function Bars({ label, bars }: { label: string; bars: { name: string; value: number; text: string }[] }) {
  const most = Math.max(...bars.map((bar) => bar.value)) || 1;
  return (
    <ul class="bars" aria-label={label}>
      {bars.map((bar) => (
        <li key={bar.name}>
          <span>{bar.name}</span>
          <span class="track">
            <span style={{ width: `${(100 * bar.value) / most}%` }} />
          </span>
          <span class="number">{bar.text}</span>
        </li>
      ))}
    </ul>
  );
}

/** At least two points, oldest first. The axes are HTML, so that their text keeps its size on a phone. */
export function TimeChart({ label, points }: { label: string; points: { at: string; value: number }[] }) {
  const times = points.map((point) => Date.parse(point.at));
  const [first, last, most] = [Math.min(...times), Math.max(...times), Math.max(1, ...points.map((point) => point.value))];
  const places = points.map((point) => ({
    ...point,
    x: (100 * (Date.parse(point.at) - first)) / (last - first || 1),
    y: 100 - (100 * point.value) / most,
  }));
  const line = places.map(({ x, y }) => `${x},${y}`).join(" ");
  return (
    <div
      class="chart"
      role="img"
      aria-label={`${label}: ${count(points[0]?.value)} on ${day(first)}, ${count(points.at(-1)?.value)} on ${day(last)}`}
    >
      <div class="y">
        {[1, 0.5, 0].map((share) => (
          <span key={share}>{compact(most * share)}</span>
        ))}
      </div>
      <div class="plot">
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          <path class="grid" d="M0 0h100M0 50h100M0 100h100" />
          <polygon points={`0,100 ${line} 100,100`} />
          <polyline points={line} />
        </svg>
        {places.map(({ x, y, at, value }) => (
          <i key={at} title={`${count(value)} at ${moment(at)}`} style={{ left: `${x}%`, top: `${y}%` }} />
        ))}
      </div>
      <div class="x">
        <span>{day(first)}</span>
        <span>{day(last)}</span>
      </div>
    </div>
  );
}
