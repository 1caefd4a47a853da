// Samples that are too large to download. They are ASCII, so a character is a byte, and the same every time.

const REQUESTS = ["GET  /api/orders", "GET  /api/customers", "POST /api/payments", "PUT  /api/baskets", "GET  /images"];
const OUTCOMES = ["200 served from the cache", "200 served", "200 served", "304 not modified", "200 compressed"];
const CITIES = ["Accra", "Bergen", "Cusco", "Da Nang", "Esfahan", "Fukuoka", "Graz", "Hobart", "Izmir", "Jaipur"];
const LOG_START = Date.UTC(2026, 0, 1);
const LINES_PER_SECOND = 20;
const BATCHES_PER_SECOND = 20;
const LEVEL_STYLES: Record<string, string> = { ERROR: "1;31", WARN: "33", INFO: "32" };
const DISTINCT_ENTRIES = 10_000;

/** Whole lines of at least `length` characters. Entries recur, since composing a million would take seconds. */
export function makeLog(length: number): string {
  const entries = Array.from({ length: DISTINCT_ENTRIES }, (_, index) => logEntry(scramble(index)));
  const seconds: string[] = [];
  for (let total = 0; total < length; ) {
    const time = `${new Date(LOG_START + seconds.length * 1000).toISOString().slice(0, 19)}Z `;
    const first = scramble(seconds.length) % (DISTINCT_ENTRIES - LINES_PER_SECOND);
    const lines = `${time}${entries.slice(first, first + LINES_PER_SECOND).join(`\n${time}`)}\n`;
    seconds.push(lines);
    total += lines.length;
  }
  return seconds.join("");
}

/** A file of at least `size` bytes, with coloured levels. One part recurs, so it takes no more memory than that. */
export function makeLogFile(size: number): Blob {
  const part = new Blob([coloured(makeLog(Math.min(size, 4_000_000)))]);
  return new Blob(Array<Blob>(Math.ceil(size / part.size)).fill(part));
}

/** The same entries as they happen, without end. */
export function makeLogStream(linesPerSecond: number): ReadableStream<string> {
  const entries = Array.from({ length: DISTINCT_ENTRIES }, (_, index) => coloured(logEntry(scramble(index))));
  const linesAtOnce = linesPerSecond / BATCHES_PER_SECOND;
  let [sent, timer] = [0, 0];
  return new ReadableStream({
    start(stream) {
      timer = setInterval(() => {
        const time = new Date().toISOString();
        const lines = Array.from({ length: linesAtOnce }, () => `${time} ${pick(entries, sent++)}\n`);
        stream.enqueue(lines.join(""));
      }, 1000 / BATCHES_PER_SECOND);
    },
    cancel: () => clearInterval(timer),
  });
}

function coloured(text: string): string {
  return text.replace(/ERROR|WARN|INFO/g, (level) => `\x1b[${LEVEL_STYLES[level]}m${level}\x1b[0m`);
}

function logEntry(seed: number): string {
  const [level, outcome] = logOutcome(seed);
  return [level, `worker-${seed % 8}`, `${pick(REQUESTS, seed >>> 3)}/${seed % 90_000}`, outcome].join(" ");
}

function logOutcome(seed: number): [level: string, outcome: string] {
  if (seed % 41 === 0) return ["ERROR", "503 the upstream did not answer, and will be tried again in 250 ms"];
  if (seed % 17 === 0) return ["WARN ", `200 slow query took ${900 + (seed % 700)} ms`];
  return ["INFO ", `${pick(OUTCOMES, seed >>> 9)} in ${2 + (seed % 97)} ms`];
}

/** A JSON array on one line of at least `length` characters. */
export function makeJson(length: number): string {
  const records: string[] = [];
  for (let total = 0; total < length; ) {
    const id = records.length + 1;
    const seed = scramble(id);
    const record = JSON.stringify({ id, city: pick(CITIES, seed), celsius: (seed % 401) / 10, rain: seed % 3 === 0 });
    records.push(record);
    total += record.length + 1;
  }
  return `[${records.join()}]`;
}

function pick(choices: string[], seed: number): string {
  return choices[seed % choices.length]!;
}

function scramble(index: number): number {
  const mixed = Math.imul(index + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 4;
}
