// One server with its documents, and what a person is told about it.

import type { InitializeParams, InitializeResult } from "vscode-languageserver-protocol";
import type { Editor, TextBuffer } from "../../index.js";
import type { OpenDocument } from "./document.js";
import { CLIENT_CAPABILITIES } from "./protocol/capabilities.js";
import type { Server } from "./protocol/channel.js";
import { Connection } from "./protocol/connection.js";
import { Offers } from "./protocol/offers.js";
import { nameOf, uriKey } from "./protocol/uri.js";
import { STRINGS } from "./strings.js";
import type { LanguageClientOptions, LanguageDocument } from "./types.js";

const DEFAULT_TIMEOUT = 30_000;
const SHUTDOWN_TIMEOUT = 2000;
const MAX_MESSAGE_LENGTH = 500;
/** Trouble that nobody asked for is told once in this time, however often it comes. */
const QUIET_MS = 30_000;

/** Events of the client's own, beside the server's methods. */
export const OFFERS_CHANGED = "glyphrow/offersChanged";
export const TEXT_SENT = "glyphrow/textSent";

type Attach = (session: Session, editor: Editor, document: LanguageDocument) => OpenDocument;

export class Session {
  readonly connection: Connection;
  readonly offers = new Offers();
  /** By `uriKey`. */
  readonly documents = new Map<string, OpenDocument>();
  /** The answers to the server's requests, by method. */
  readonly handlers = new Map<string, (params: never) => unknown>();
  readonly options: LanguageClientOptions;
  readonly attach: (editor: Editor, document: LanguageDocument) => OpenDocument;
  settings: Record<string, unknown>;
  /** The newest version that any document has been sent with. As all share it, it also tells what came before what. */
  clock = 0;
  /** When the command was sent that the server is carrying out, if there is one. */
  commandClock: number | undefined;
  readonly #listeners = new Map<string, Set<(params: never) => void>>();
  #troubles = { since: 0, told: new Set<string>() };
  #untold: string | undefined;
  #stopping: Promise<void> | undefined;

  constructor(server: Server, options: LanguageClientOptions, attach: Attach) {
    this.options = options;
    this.attach = (editor, document) => attach(this, editor, document);
    this.settings = options.settings ?? {};
    const ofPage = new Map(Object.entries(options.handlers ?? {}));
    this.connection = new Connection(server, {
      handlerOf: (method) => ofPage.get(method) ?? this.handlers.get(method),
      onNotification: (method, params) => {
        try {
          ofPage.get(method)?.(params as never);
        } catch (error) {
          reportError(error);
        }
        this.emit(method, params);
      },
      onTrouble: (message) => this.complain(message),
    });
    this.connection.onClose(() => {
      this.emit(OFFERS_CHANGED);
      if (!this.#stopping) this.tell(STRINGS.stopped);
    });
  }

  get encoding(): string {
    const { positionEncoding } = this.offers.capabilities;
    return positionEncoding === "utf-8" || positionEncoding === "utf-32" ? positionEncoding : "utf-16";
  }

  get isStopped(): boolean {
    return this.#stopping !== undefined;
  }

  get folders(): { uri: string; name: string }[] | null {
    const { rootUri } = this.options;
    return rootUri === undefined ? null : [{ uri: rootUri, name: nameOf(rootUri.replace(/\/$/, "")) }];
  }

  async start(): Promise<void> {
    const { rootUri = null, initializationOptions, settings } = this.options;
    const { capabilities } = await this.request<InitializeResult>("initialize", {
      processId: null,
      clientInfo: { name: "glyphrow" },
      rootUri,
      workspaceFolders: this.folders,
      initializationOptions,
      capabilities: CLIENT_CAPABILITIES,
    } satisfies InitializeParams);
    if (typeof capabilities !== "object" || !capabilities) throw new TypeError("no capabilities");
    this.offers.capabilities = capabilities;
    this.connection.notify("initialized", {});
    // Some servers do nothing until they have had settings, even if they go on to ask for them.
    this.connection.notify("workspace/didChangeConfiguration", { settings: settings ?? {} });
  }

  stop(): Promise<void> {
    return this.#stopping ??= (async () => {
      for (const document of [...this.documents.values()]) document.lifetime.end();
      await this.connection.request("shutdown", undefined, SHUTDOWN_TIMEOUT).catch(() => {});
      this.connection.notify("exit");
      this.connection.close();
    })();
  }

  documentAt(uri: string): OpenDocument | undefined {
    return this.documents.get(uriKey(uri));
  }

  documentOf(buffer: TextBuffer): OpenDocument | undefined {
    return [...this.documents.values()].find((each) => each.buffer === buffer);
  }

  nameOf(uri: string): string {
    return nameOf(uri, this.options.rootUri);
  }

  /** Sends every edit that is waiting, as any answer may depend on any file. Returns the time by {@link clock}. */
  sync(): number {
    for (const document of this.documents.values()) document.sync();
    return this.clock;
  }

  request<R>(method: string, params?: object, signal?: AbortSignal): Promise<R> {
    this.sync();
    return this.connection.request(method, params, this.options.timeout ?? DEFAULT_TIMEOUT, signal);
  }

  /** Listens to a notification of the server's, or to an event of the client's. */
  on<Params>(event: string, listener: (params: Params) => void): () => void {
    const listeners = this.#listeners.get(event) ?? new Set();
    this.#listeners.set(event, listeners.add(listener));
    return () => listeners.delete(listener);
  }

  emit(event: string, params?: unknown): void {
    for (const listener of [...this.#listeners.get(event) ?? []]) listener(params as never);
  }

  /** Shows a message in one editor or in all. While there is none, the last message waits for the first. */
  tell(message: string, editor?: Editor): void {
    const editors = new Set(editor ? [editor] : [...this.documents.values()].map((each) => each.editor));
    const text = message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message;
    for (const each of editors) if (!each.signal.aborted) each.message(text);
    this.#untold = editors.size === 0 ? text : undefined;
  }

  tellUntold(): void {
    if (this.#untold) this.tell(this.#untold);
  }

  /** As {@link tell}, for trouble that may well come again with every key. */
  complain(message: string, editor?: Editor): void {
    const now = performance.now();
    if (now - this.#troubles.since > QUIET_MS) this.#troubles = { since: now, told: new Set() };
    if (this.#troubles.told.has(message)) return;
    this.#troubles.told.add(message);
    this.tell(message, editor);
  }
}
