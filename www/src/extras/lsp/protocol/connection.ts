// JSON-RPC with a server that may be slow, send nonsense or die. Every request settles, and nothing here throws at a
// listener of the channel.

import {
  CancellationTokenSource, createMessageConnection, type DataCallback, Emitter, ErrorCodes, type Message,
  type MessageConnection, NullLogger, ResponseError,
} from "vscode-jsonrpc/browser";
import { isKind } from "../../../kit/index.js";
import { STRINGS } from "../strings.js";
import { type Channel, openChannel, type Server } from "./channel.js";
import { Cancelled, Failure, Outdated } from "./failure.js";

/** RequestCancelled, ContentModified and ServerCancelled. */
const OUT_OF_DATE = [-32800, -32801, -32802];
/** A longer delay than 32 bits hold would be no delay at all. */
const MAX_DELAY = 2 ** 31 - 1;

export interface ConnectionListeners {
  /** Returns undefined for a method that it does not know. */
  handlerOf(method: string): ((params: never) => unknown) | undefined;
  onNotification(method: string, params: unknown): void;
  onTrouble(message: string): void;
}

export class Connection {
  readonly #channel: Channel;
  readonly #rpc: MessageConnection;
  readonly #closing = new AbortController();
  #hasHeard = false;

  constructor(server: Server, listeners: ConnectionListeners) {
    let receive: DataCallback | undefined;
    const { event: never } = new Emitter<never>();
    const quiet = { onError: never, onClose: never, dispose() {} };
    const listen = (callback: DataCallback) => {
      receive = callback;
      return quiet;
    };
    const write = (message: Message) => Promise.resolve(this.#write(message));
    const logger = { ...NullLogger, error: () => this.isOpen && listeners.onTrouble(STRINGS.nonsense) };
    const reader = { ...quiet, onPartialMessage: never, listen };
    this.#rpc = createMessageConnection(reader, { ...quiet, write, end() {} }, logger);
    this.#rpc.onNotification((method, params) => listeners.onNotification(method, params));
    this.#rpc.onRequest((method, params) => {
      const handler = listeners.handlerOf(method);
      return handler ? handler(params as never) : new ResponseError(ErrorCodes.MethodNotFound, `Unknown: ${method}`);
    });
    this.#rpc.listen();

    this.#channel = openChannel(server, {
      onData: (data) => {
        this.#hasHeard = true;
        try {
          const text = isKind("bytes", data) ? new TextDecoder().decode(data as ArrayBuffer) : data;
          const message: unknown = typeof text === "string" ? JSON.parse(text) : text;
          if (this.isOpen) [message].flat().forEach((each) => receive!(each as Message));
        } catch {
          logger.error();
        }
      },
      onClose: () => queueMicrotask(() => this.close()),
      onError: (reason) => this.#hasHeard ? listeners.onTrouble(STRINGS.failed(String(reason))) : this.close(),
    });
  }

  get isOpen(): boolean {
    return !this.#closing.signal.aborted;
  }

  onClose(listener: () => void): void {
    this.#closing.signal.addEventListener("abort", listener);
  }

  close(): void {
    if (!this.isOpen) return;
    this.#closing.abort();
    this.#rpc.dispose();
    this.#channel.stopListening();
  }

  notify(method: string, params?: object): void {
    if (this.isOpen) void this.#rpc.sendNotification(method, ...params ? [params] : []);
  }

  /** Rejects with `Cancelled` or a `Failure`. The server is told when its answer is no longer wanted. */
  request<R>(method: string, params: object | undefined, timeout: number, signal?: AbortSignal): Promise<R> {
    if (signal?.aborted) return Promise.reject(new Cancelled());
    if (!this.isOpen) return Promise.reject(new Failure(STRINGS.stopped));
    const [source, settled] = [new CancellationTokenSource(), new AbortController()];
    return new Promise<R>((resolve, reject) => {
      const giveUp = (reason: Error) => {
        reject(reason);
        if (this.isOpen) source.cancel();
      };
      const timer = setTimeout(() => giveUp(new Failure(STRINGS.timedOut)), Math.min(timeout, MAX_DELAY));
      settled.signal.addEventListener("abort", () => clearTimeout(timer));
      signal?.addEventListener("abort", () => giveUp(new Cancelled()), { signal: settled.signal });
      this.#rpc.sendRequest<R>(method, ...params ? [params] : [], source.token)
        .then(resolve, (error: unknown) => reject(this.#explained(error)));
    }).finally(() => settled.abort());
  }

  #explained(cause: unknown): Error {
    if (!this.isOpen) return new Failure(STRINGS.stopped);
    if (!(cause instanceof ResponseError)) return new Failure(STRINGS.nonsense);
    if (OUT_OF_DATE.includes(cause.code)) return new Outdated(cause.message, { cause });
    // What follows the first line is mostly a stack trace.
    return new Failure(STRINGS.failed(cause.message.trim().split("\n", 1)[0]!), { cause });
  }

  #write(message: Message): void {
    try {
      if (this.isOpen) this.#channel.send(message);
    } catch {
      // Not at once: whoever is sending may be in the middle of something that closing would take apart.
      queueMicrotask(() => this.close());
    }
  }
}
