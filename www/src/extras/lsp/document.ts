// A buffer that is open on a server: keeps the server's copy in step, and remembers which texts it has been sent.

import type { Position, Range } from "vscode-languageserver-protocol";
import type { ChangeSet, Editor, TextBuffer, TextSnapshot } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";
import { Cancelled, Failure } from "./protocol/failure.js";
import { Lines, type Span } from "./protocol/lines.js";
import { uriKey } from "./protocol/uri.js";
import { OFFERS_CHANGED, type Session, TEXT_SENT } from "./session.js";
import { STRINGS } from "./strings.js";

/** Edits wait this long for more, unless a request needs them sent. A server that takes whole texts gets fewer. */
const SYNC_DELAY = { incremental: 30, full: 200 };
/** Earlier versions are remembered for late answers, as far as their lists of lines fit in this many entries. */
const MAX_VERSIONS = 200;
const MAX_REMEMBERED_LINES = 2_000_000;
/** After so long a person hears that the server is slow: sooner if they are waiting for a command. */
const SLOW_MS = { command: 1000, background: 5000 };
const [FULL, INCREMENTAL] = [1, 2];

/** A text as the server has had it. */
export type Sent = Lines<TextSnapshot>;

export interface Asking {
  signal?: AbortSignal;
  /** A person asked, and is waiting. */
  isCommand?: boolean;
}

export class OpenDocument {
  readonly session: Session;
  readonly lifetime: Lifetime;
  readonly editor: Editor;
  readonly buffer: TextBuffer;
  readonly uri: string;
  readonly languageId: string;
  /** The oldest first. */
  readonly #versions: { version: number; sent: Sent }[] = [];
  #hasForgotten = false;
  #isOpen = false;
  #syncKind = 0;
  #cancelSync: (() => void) | undefined;

  constructor(session: Session, lifetime: Lifetime, { uri, languageId }: { uri: string; languageId: string }) {
    [this.session, this.lifetime, this.uri, this.languageId] = [session, lifetime, uri, languageId];
    [this.editor, this.buffer] = [lifetime.editor, lifetime.buffer];
    session.documents.set(uriKey(uri), this);
    lifetime.add(() => {
      session.documents.delete(uriKey(uri));
      if (this.#isOpen) this.notify("didClose");
    });
    lifetime.onChange(() => {
      const delay = this.#syncKind === FULL ? SYNC_DELAY.full : SYNC_DELAY.incremental;
      this.#cancelSync ??= lifetime.setTimeout(() => this.sync(), delay);
    });
    lifetime.add(session.on(OFFERS_CHANGED, () => this.#open()));
    this.#open();
  }

  /** The options with which the server offers a method of `textDocument/`, or one that is named in full. */
  offer<Options = object>(method: string): Options | undefined {
    return this.offers<Options>(method)[0];
  }

  offers<Options = object>(method: string): Options[] {
    const { connection, offers } = this.session;
    return connection.isOpen ? offers.of<Options>(fullName(method), this) : [];
  }

  /** Sends the edits that are waiting. Returns what the server then has: the present text, unless it takes no edits. */
  sync(): Sent {
    this.#cancelSync?.();
    this.#cancelSync = undefined;
    const { sent } = this.#versions.at(-1)!;
    if (!this.#syncKind || !this.buffer.isLive || sent.text.version === this.buffer.version) return sent;
    const { ranges, after } = this.buffer.changesSince(sent.text);
    const { lines, changes } = sent.advance(after, ranges);
    const textDocument = { uri: this.uri, version: this.#remember(lines) };
    const contentChanges = this.#syncKind === INCREMENTAL ? changes : [{ text: after.text }];
    this.notify("didChange", { textDocument, contentChanges });
    this.session.emit(TEXT_SENT, this);
    return lines;
  }

  didSave(): void {
    this.session.sync();
    // A server that takes no edits reads the file.
    if (!this.#syncKind) this.#remember(new Lines(this.buffer.snapshot(), this.session.encoding));
    const offer = this.offer<{ includeText?: boolean }>("didSave");
    if (offer) this.notify("didSave", offer.includeText ? { text: this.buffer.text } : {});
  }

  /** What the server had at a time of the session's clock, or else first got. Undefined if that is forgotten. */
  sentAt(clock: number): Sent | undefined {
    const known = this.#versions.findLast(({ version }) => version <= clock);
    return (known ?? (this.#hasForgotten ? undefined : this.#versions[0]))?.sent;
  }

  /** The text of exactly this version, if it is one of this document's and is remembered. */
  sentAs(version: number): Sent | undefined {
    return this.#versions.find((each) => each.version === version)?.sent;
  }

  since(sent: Sent): ChangeSet {
    return this.buffer.changesSince(sent.text);
  }

  /** A place in the present text, as the server knows it. */
  position(pos: number): Position {
    const sent = this.sync();
    return sent.position(this.since(sent).invert().mapPos(pos));
  }

  range({ start, end }: Span): Range {
    return { start: this.position(start), end: this.position(end) };
  }

  notify(method: string, params: object = {}): void {
    this.session.connection.notify(fullName(method), { textDocument: { uri: this.uri }, ...params });
  }

  /** A request about this document. A method that is named in full gets `params` as they are. */
  async ask<R>(method: string, params: object, { signal, isCommand = false }: Asking = {}): Promise<R | null> {
    const { editor, lifetime, session } = this;
    const whole = fullName(method) === method ? params : { textDocument: { uri: this.uri }, ...params };
    let hasWaited = false;
    const cancel = lifetime.setTimeout(() => {
      hasWaited = true;
      if (isCommand) editor.message(STRINGS.waiting);
      else session.complain(STRINGS.waiting, editor);
    }, isCommand ? SLOW_MS.command : SLOW_MS.background);
    const wanted = signal ? AbortSignal.any([signal, lifetime.signal]) : lifetime.signal;
    try {
      const answer = await session.request<R | null>(fullName(method), whole, wanted);
      if (wanted.aborted) throw new Cancelled();
      return answer;
    } finally {
      cancel();
      if (hasWaited && !editor.signal.aborted && editor.messages.current === STRINGS.waiting) editor.message(null);
    }
  }

  /**
   * Runs work that rests on the server's answers, and turns its failure into a message. Answers are not checked part
   * by part: one of the wrong shape makes the work throw before it has changed anything.
   */
  async attempt<T>(work: () => Promise<T> | T, { isCommand = false }: Asking = {}): Promise<T | null> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof Cancelled || this.lifetime.ended) return null;
      const message = error instanceof Failure ? error.message : STRINGS.nonsense;
      if (isCommand) this.session.tell(message, this.editor);
      else if (this.session.connection.isOpen) this.session.complain(message, this.editor);
      return null;
    }
  }

  /** A server may register for documents only after its start. */
  #open(): void {
    const opens = !this.#isOpen && this.offer("didOpen") !== undefined;
    if (opens || this.#versions.length === 0) {
      const snapshot = this.buffer.snapshot();
      const version = this.#remember(new Lines(snapshot, this.session.encoding));
      const { uri, languageId } = this;
      if (opens) this.notify("didOpen", { textDocument: { uri, languageId, version, text: snapshot.text } });
      this.#isOpen = opens;
    }
    this.#syncKind = this.offer<{ syncKind?: number }>("didChange")?.syncKind ?? 0;
    this.sync();
  }

  #remember(sent: Sent): number {
    const version = ++this.session.clock;
    const limit = Math.max(2, Math.min(MAX_VERSIONS, Math.floor(MAX_REMEMBERED_LINES / sent.count)));
    const excess = this.#versions.push({ version, sent }) - limit;
    if (this.#versions.splice(0, excess).length > 0) this.#hasForgotten = true;
    return version;
  }
}

function fullName(method: string): string {
  return /^(workspace|completionItem|codeAction)\//.test(method) ? method : `textDocument/${method}`;
}
