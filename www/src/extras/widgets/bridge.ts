// Runs scripts in a sandboxed page, which can be reached only by messages. A script put into the page answers them.

import { GlyphrowError } from "../../index.js";

/** A page that has loaded and not answered by then has no bridge. */
const PATIENCE_MS = 5000;

type Answer = [call: number, isDone: boolean, value: unknown];

/**
 * To go at the end of the page's HTML. It proves itself with `secret`, since a link may have taken the frame to
 * another page, which must not be sent the scripts.
 */
export function bridgeMarkup(secret: string): string {
  return `<script>addEventListener("message", ({ source, data, ports: [port] }) => {
    if (source !== parent || data !== "glyphrow" || !port) return;
    port.onmessage = async ({ data: [call, script] }) => {
      try { port.postMessage([call, true, await (0, eval)(script)]); }
      catch (error) { port.postMessage([call, false, String(error)]); }
    };
    port.postMessage("${secret}");
  })</script>`;
}

export function scriptFailure(reason: string): GlyphrowError {
  return new GlyphrowError("argument", `script failed in the embedded page: ${reason}`);
}

/** The way into one loaded page. */
export class Bridge {
  readonly #port: MessagePort;
  readonly #calls = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  readonly #greeting: Promise<unknown>;
  #lastCall = 0;
  #closure: GlyphrowError | undefined;

  constructor(page: Window, secret: string) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    const timer = setTimeout(() => {
      this.close("the page does not answer; it has followed a link, or a Content-Security-Policy forbids its scripts");
    }, PATIENCE_MS);
    this.#greeting = this.#answerTo(0).finally(() => clearTimeout(timer));
    port1.onmessage = ({ data }) => {
      if (data !== secret) return;
      port1.onmessage = ({ data: answer }) => this.#settle(answer as Answer);
      this.#settle([0, true, undefined]);
    };
    page.postMessage("glyphrow", "*", [port2]);
  }

  async run(script: string): Promise<unknown> {
    await this.#greeting;
    if (this.#closure) throw this.#closure;
    this.#port.postMessage([++this.#lastCall, script]);
    return this.#answerTo(this.#lastCall);
  }

  close(reason: string): void {
    this.#port.close();
    this.#closure = new GlyphrowError("load", reason);
    for (const call of this.#calls.values()) call.reject(this.#closure);
    this.#calls.clear();
  }

  #answerTo(call: number): Promise<unknown> {
    return new Promise((resolve, reject) => this.#calls.set(call, { resolve, reject }));
  }

  #settle(answer: Answer): void {
    const [call, isDone, value] = Array.isArray(answer) ? answer : [-1];
    if (isDone) this.#calls.get(call)?.resolve(value);
    else this.#calls.get(call)?.reject(scriptFailure(String(value)));
    this.#calls.delete(call);
  }
}
