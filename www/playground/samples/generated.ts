// Samples that are too large to download. They are ASCII, so a character is a byte, and the same every time.

const REQUESTS = ["GET  /api/orders", "GET  /api/customers", "POST /api/payments", "PUT  /api/baskets", "GET  /images"];
const OUTCOMES = ["200 served from the cache", "200 served", "200 served", "304 not modified", "200 compressed"];
const CITIES = ["Accra", "Bergen", "Cusco", "Da Nang", "Esfahan", "Fukuoka", "Graz", "Hobart", "Izmir", "Jaipur"];
const LOG_START = Date.UTC(2026, 0, 1);
const LINES_PER_SECOND = 20;
const LINES_PER_SLICE = 20_000;

/** Whole lines of at least `length` characters, made in slices between which the page responds. */
export async function makeLog(length: number): Promise<string> {
  const slices: string[] = [];
  for (let total = 0, line = 0; total < length; await nextTask()) {
    const lines: string[] = [];
    for (let second = ""; lines.length < LINES_PER_SLICE && total < length; line++) {
      if (line % LINES_PER_SECOND === 0) {
        second = new Date(LOG_START + (line / LINES_PER_SECOND) * 1000).toISOString().slice(0, 19);
      }
      const text = `${second}Z ${logEntry(scramble(line))}\n`;
      lines.push(text);
      total += text.length;
    }
    slices.push(lines.join(""));
  }
  return slices.join("");
}

function logEntry(seed: number): string {
  const request = `worker-${seed % 8} ${pick(REQUESTS, seed >>> 3)}/${seed % 90_000}`;
  if (seed % 41 === 0) return `ERROR ${request} 503 the upstream did not answer, and will be tried again in 250 ms`;
  if (seed % 17 === 0) return `WARN  ${request} 200 slow query took ${900 + (seed % 700)} ms`;
  return `INFO  ${request} ${pick(OUTCOMES, seed >>> 9)} in ${2 + (seed % 97)} ms`;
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

/** Unlike a timer, a message is not delayed in a hidden tab. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}
