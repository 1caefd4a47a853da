// Tells the others where one's caret is, and shows theirs. Whatever a peer sends is data, and may be anything.

import * as Y from "yjs";
import type { Decoration, Editor, Layer, TextBuffer } from "../../index.js";
import { clampPos, type Lifetime, lineEnd } from "../../kit/index.js";

/** What is used of an `Awareness` from y-protocols, which every provider has as `provider.awareness`. */
export interface Awareness {
  readonly clientID: number;
  getStates(): Map<number, Record<string, unknown>>;
  setLocalStateField(field: string, value: unknown): void;
  on(event: "change", listener: () => void): void;
  off(event: "change", listener: () => void): void;
}

interface PeerState {
  cursor?: { anchor?: unknown; head?: unknown } | null;
  user?: { name?: unknown; color?: unknown } | null;
}

const MAX_NAME_COLUMNS = 24;
/** For peers that name no colour. */
const COLOURS = ["#d1242f", "#1a7f37", "#0969da", "#8250df", "#bc4c00", "#bf3989", "#1b7c83"];

export class Carets {
  readonly #editor: Editor;
  readonly #buffer: TextBuffer;
  readonly #text: Y.Text;
  readonly #awareness: Awareness;
  readonly #layer: Layer;
  #isStale = true;
  #isEmpty = true;
  /** As JSON, what the others were last told. */
  #told = "";

  constructor(lifetime: Lifetime, text: Y.Text, awareness: Awareness) {
    this.#editor = lifetime.editor;
    this.#buffer = lifetime.buffer;
    this.#text = text;
    this.#awareness = awareness;
    this.#layer = lifetime.add(lifetime.buffer.createLayer());

    const onPeerChange = () => lifetime.run(() => {
      this.#isStale = true;
      this.#draw();
    });
    awareness.on("change", onPeerChange);
    lifetime.add(() => {
      awareness.off("change", onPeerChange);
      if (this.#isCursorOurs()) awareness.setLocalStateField("cursor", null);
    });
    for (const event of ["selectionChange", "focus"] as const) lifetime.on(event, () => this.#tell());
    lifetime.on("preRedisplay", () => this.#draw());
    this.#tell();
    this.#draw();
  }

  /** Call it when the buffer and the shared text have changed, and agree. */
  follow(): void {
    this.#isStale = true;
    if (this.#isCursorOurs()) this.#tell();
  }

  /** Bindings of several texts may share one awareness, whose one cursor belongs to the last that had the focus. */
  #isCursorOurs(): boolean {
    return JSON.stringify(this.#awareness.getStates().get(this.#awareness.clientID)?.cursor) === this.#told;
  }

  #tell(): void {
    const window = this.#editor.selectedWindow;
    if (window.buffer !== this.#buffer) return;
    const isOurs = this.#isCursorOurs();
    if (!isOurs && !this.#editor.inputElement.matches(":focus")) return;
    const { anchor, head } = window.selections[0]!;
    const relative = (pos: number) => Y.createRelativePositionFromTypeIndex(this.#text, pos);
    const cursor = { anchor: relative(anchor), head: relative(head) };
    if (isOurs && JSON.stringify(cursor) === this.#told) return;
    this.#told = JSON.stringify(cursor);
    this.#awareness.setLocalStateField("cursor", cursor);
  }

  #draw(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    const peers = [...this.#awareness.getStates()].filter(([id]) => id !== this.#awareness.clientID);
    const decorations = peers.flatMap(([id, state]) => this.#decorationsFor(id, state ?? {}));
    if (decorations.length > 0 || !this.#isEmpty) this.#layer.set(decorations);
    this.#isEmpty = decorations.length === 0;
  }

  #decorationsFor(id: number, { cursor, user }: PeerState): Decoration[] {
    const [anchor, head] = [this.#resolve(cursor?.anchor), this.#resolve(cursor?.head)];
    if (anchor === undefined || head === undefined) return [];
    const background = this.#colour(user?.color) ?? COLOURS[id % COLOURS.length]!;
    const name = this.#name(user?.name);
    const tint = { background: `${background}40` };
    const bar = { text: " ", props: { display: { space: { width: { px: 2 } } }, face: { background } } };
    const tag = { text: ` ${name} `, props: { face: { background, foreground: inkOn(background), height: 0.8 } } };
    const end = lineEnd(this.#buffer, this.#buffer.lineAt(head));
    return [
      { start: Math.min(anchor, head), end: Math.max(anchor, head), props: { face: tint, helpEcho: name } },
      { start: head, end: head, props: { beforeString: bar } },
      // At the end of the line, a name neither covers text nor moves it.
      { start: end, end, props: { afterString: { text: [" ", tag] } } },
    ];
  }

  #resolve(relative: unknown): number | undefined {
    let found: Y.AbsolutePosition | null;
    try {
      found = Y.createAbsolutePositionFromRelativePosition(Y.createRelativePositionFromJSON(relative), this.#text.doc!);
    } catch {
      return undefined;
    }
    if (found?.type !== this.#text || !Number.isInteger(found.index)) return undefined;
    return clampPos(this.#buffer, found.index);
  }

  /** As "#rrggbb". */
  #colour(foreground: unknown): string | undefined {
    if (typeof foreground !== "string") return undefined;
    try {
      return this.#buffer.mergedFace({ foreground }).foreground?.slice(0, 7);
    } catch {
      return undefined;
    }
  }

  #name(name: unknown): string {
    const given = typeof name === "string" ? name.slice(0, 200) : "";
    const plain = given.replace(/[\p{Cc}\p{Bidi_Control}\s]+/gu, " ").trim();
    return this.#buffer.truncateStringToWidth(plain || "Anonymous", MAX_NAME_COLUMNS, { ellipsis: true });
  }
}

/** Black or white, whichever has more contrast by WCAG's measure. */
function inkOn(colour: string): string {
  const luminance = [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    return sum + weight * (parseInt(colour.slice(1 + 2 * index, 3 + 2 * index), 16) / 255) ** 2.2;
  }, 0);
  return luminance > 0.179 ? "#000000" : "#ffffff";
}
