// A row is { name, unit, results }; a result is { samples, beside } or { error }.
const PEERS = ["codemirror", "monaco", "ace"];
export const SIZES = ["small", "large"];
const MANY_SAMPLES = 20;

function quantile(samples, fraction) {
  const sorted = samples.toSorted((a, b) => a - b);
  const index = (sorted.length - 1) * fraction;
  return sorted[Math.floor(index)] + (sorted[Math.ceil(index)] - sorted[Math.floor(index)]) * (index % 1);
}

const median = (result) => result?.samples ? quantile(result.samples, 0.5) : null;
const format = (value) => value.toFixed(value < 100 ? 1 : 0);

function cell({ samples, error } = {}) {
  if (!samples) return error ? "null" : "";
  const tail = samples.length >= MANY_SAMPLES ? ` (${format(quantile(samples, 0.95))})` : "";
  return format(quantile(samples, 0.5)) + tail;
}

function ratio({ results }) {
  const [best] = PEERS.filter((peer) => median(results[peer]) !== null)
    .sort((a, b) => median(results[a]) - median(results[b]));
  const own = median(results.glyphrow);
  return best && own !== null ? `${(own / median(results[best])).toFixed(2)} x ${best}` : "";
}

function table(lines) {
  const widths = lines[0].map((_, i) => Math.max(...lines.map((line) => line[i].length)));
  const pad = (text, i) => i < 2 ? text.padEnd(widths[i]) : text.padStart(widths[i]);
  return lines.map((line) => line.map(pad).join("  ").trimEnd()).join("\n");
}

function errorsOf(rows) {
  return rows.flatMap(({ name, results }) =>
    Object.entries(results).flatMap(([column, { error }]) => error ? `${name}, ${column}: ${error}` : [])).join("\n");
}

export function toText(rows, editors) {
  const hasRatio = editors.includes("glyphrow");
  const main = rows.map((row) =>
    [row.name, row.unit, ...editors.map((name) => cell(row.results[name])), hasRatio ? ratio(row) : ""]);
  const besides = rows.flatMap(({ name, results }) => {
    const keys = Object.keys(Object.values(results).find(({ beside }) => beside)?.beside ?? {});
    const values = (editor) =>
      results[editor]?.beside ? keys.map((key) => format(results[editor].beside[key])).join(" / ") : "";
    return keys.length ? [[name, keys.join(" / "), ...editors.map(values)]] : [];
  });
  return [
    table([["median (p95)", "", ...editors, hasRatio ? "to best peer" : ""], ...main]),
    besides.length && table([["mean ms CPU", "", ...editors], ...besides]),
    errorsOf(rows),
  ].filter(Boolean).join("\n\n");
}

export function growthToText(rows) {
  const lines = rows.map(({ name, unit, results }) => {
    const [small, large] = SIZES.map((size) => median(results[size]));
    return [name, unit, ...SIZES.map((size) => cell(results[size])), small && large ? (large / small).toFixed(2) : ""];
  });
  return `${table([["median (p95)", "", ...SIZES, "ratio"], ...lines])}\n\n${errorsOf(rows)}`.trimEnd();
}

export function toJson(rows) {
  const medians = ({ results }) => Object.fromEntries(Object.keys(results).flatMap((column) => {
    const value = median(results[column]);
    return column === "empty" ? [] : [[column, value && Number(value.toFixed(2))]];
  }));
  return `${JSON.stringify(Object.fromEntries(rows.map((row) => [row.name, medians(row)])), null, 2)}\n`;
}
