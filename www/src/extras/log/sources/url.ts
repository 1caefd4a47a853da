// A log on a server, read by ranges where the server has them.

import { strings } from "../strings.js";
import type { LogOptions } from "../types.js";
import { BLOCK, readFailure, SCAN_SIZE, type StoredSource } from "./source.js";

const PARTIAL = 206;
const NO_SUCH_RANGE = 416;

type Request = (range: [start: number, end: number] | undefined, signal?: AbortSignal) => Promise<Response>;

/** Resolves with the whole response where there are no ranges, or where CORS hides which range was sent. */
export async function openUrl(url: URL, options: LogOptions["request"]): Promise<RangeSource | Response> {
  const request: Request = async (range, signal) => {
    const headers = new Headers(options?.headers);
    if (range) headers.set("range", `bytes=${range[0]}-${range[1] - 1}`);
    const response = await fetch(url, { credentials: options?.credentials, headers, signal, cache: "no-store" });
    if (response.ok || (range && response.status === NO_SUCH_RANGE)) return response;
    void response.body?.cancel();
    throw new Error(strings.status(response.status));
  };
  try {
    const response = await request([0, BLOCK]);
    if (response.status !== PARTIAL && response.ok) return response;
    const range = rangeOf(response);
    if (range?.start === 0) return new RangeSource(request, response, new Uint8Array(await response.arrayBuffer()));
    void response.body?.cancel();
    return await request(undefined);
  } catch (error) {
    throw readFailure(error);
  }
}

function rangeOf({ headers }: Response): { start: number; size: number } | undefined {
  const [, start, size] = /^bytes (\d+)-\d+\/(\d+)$/.exec(headers.get("content-range") ?? "") ?? [];
  return size ? { start: Number(start), size: Number(size) } : undefined;
}

function versionOf({ headers }: Response): string {
  return headers.get("etag") ?? headers.get("last-modified") ?? "";
}

export class RangeSource implements StoredSource {
  readonly start = 0;
  readonly size: number;
  readonly isGrowing = false;
  /** Called once the file is seen to have been added to. */
  onGrown = () => {};
  readonly #request: Request;
  readonly #version: string;
  readonly #head: Uint8Array;
  #hasGrown = false;

  constructor(request: Request, first: Response, head: Uint8Array) {
    this.size = rangeOf(first)!.size;
    this.#request = request;
    this.#version = versionOf(first);
    this.#head = head;
  }

  async read(start: number, end: number, signal: AbortSignal): Promise<Uint8Array> {
    if (end <= this.#head.length || start === end) return this.#head.slice(start, end);
    try {
      const { bytes, size, version } = await this.#fetch(start, end, signal);
      if (size !== this.size || version !== this.#version) await this.#checkOnlyAddedTo(size, signal);
      return bytes;
    } catch (error) {
      signal.throwIfAborted();
      throw readFailure(error);
    }
  }

  async* scan(start: number, signal: AbortSignal): AsyncGenerator<Uint8Array, void> {
    for (let at = start; at < this.size; at += SCAN_SIZE) {
      yield this.read(at, Math.min(at + SCAN_SIZE, this.size), signal);
    }
  }

  /** Servers may send less than is asked for. */
  async #fetch(start: number, end: number, signal: AbortSignal) {
    const bytes = new Uint8Array(end - start);
    for (let filled = 0; ; ) {
      const response = await this.#request([start + filled, end], signal);
      const range = response.status === PARTIAL ? rangeOf(response) : undefined;
      const hasShrunk = range ? range.size < this.size : response.status === NO_SUCH_RANGE;
      if (hasShrunk || range?.start !== start + filled) {
        void response.body?.cancel();
        throw new Error(hasShrunk ? strings.changed : strings.wrongRange);
      }
      const part = new Uint8Array(await response.arrayBuffer()).subarray(0, bytes.length - filled);
      if (part.length === 0) throw new Error(strings.wrongRange);
      bytes.set(part, filled);
      filled += part.length;
      if (filled === bytes.length) return { bytes, size: range.size, version: versionOf(response) };
    }
  }

  /** A log that is being written stays readable. One that was replaced has another start, or has not grown. */
  async #checkOnlyAddedTo(size: number, signal: AbortSignal): Promise<void> {
    const head = size > this.size && (await this.#fetch(0, this.#head.length, signal)).bytes;
    if (!head || head.some((byte, at) => byte !== this.#head[at])) throw new Error(strings.changed);
    if (!this.#hasGrown) this.onGrown();
    this.#hasGrown = true;
  }
}
