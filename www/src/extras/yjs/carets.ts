// Tells the others where one's caret is, and shows theirs. Whatever a peer sends is data, and may be anything.

import * as Y from "yjs";
import type { Attachment } from "../../extension/attach.js";
import { floorPosition, lineEndAt } from "../../extension/positions.js";
import type { Editor, NewOverlay, TextBuffer } from "../../index.js";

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

/** The overlay property that tells which binding an overlay is of. */
const OWNER = "remoteCaret";
const MAX_NAME_COLUMNS = 24;
/** For peers that name no colour. */
const COLOURS = ["#d1242f", "#1a7f37", "#0969da", "#8250df", "#bc4c00", "#bf3989", "#1b7c83"];

export class Carets {
  readonly #editor: Editor;
  readonly #buffer: TextBuffer;
  readonly #text: Y.Text;
  readonly #awareness: Awareness;
  #isStale = true;
  #hasOverlays = false;
  /** As JSON, what the others were last told. */
  #told = "";

  constructor(attachment: Attachment, editor: Editor, buffer: TextBuffer, text: Y.Text, awareness: Awareness) {
    this.#editor = editor;
    this.#buffer = buffer;
    this.#text = text;
    this.#awareness = awareness;

    const onPeerChange = () => attachment.run(() => {
      this.#isStale = true;
      this.#draw();
    });
    awareness.on("change", onPeerChange);
    attachment.onEnd(() => {
      awareness.off("change", onPeerChange);
      if (this.#isCursorOurs()) awareness.setLocalStateField("cursor", null);
    });
    attachment.on("change", (event) => {
      if (event.buffer !== buffer) return;
      this.#isStale = true;
      if (this.#isCursorOurs()) this.#tell();
    });
    for (const event of ["selectionChange", "focus"] as const) attachment.on(event, () => this.#tell());
    attachment.on("preRedisplay", () => this.#draw());
    if (editor.inputElement.matches(":focus")) this.#tell();
    this.#draw();
  }

  clear(): void {
    if (this.#hasOverlays) this.#buffer.removeOverlays(0, this.#buffer.length, OWNER, this);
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
    const overlays = peers.flatMap(([id, state]) => this.#overlaysFor(id, state ?? {}));
    this.clear();
    this.#hasOverlays = overlays.length > 0;
    if (this.#hasOverlays) this.#buffer.addOverlays(overlays);
  }

  #overlaysFor(id: number, { cursor, user }: PeerState): NewOverlay[] {
    const [anchor, head] = [this.#resolve(cursor?.anchor), this.#resolve(cursor?.head)];
    if (anchor === undefined || head === undefined) return [];
    const background = this.#colour(user?.color) ?? COLOURS[id % COLOURS.length]!;
    const name = this.#name(user?.name);
    const tint = { background: `${background}40` };
    const bar = { text: " ", props: { display: { space: { width: { px: 2 } } }, face: { background } } };
    const tag = { text: ` ${name} `, props: { face: { background, foreground: inkOn(background), height: 0.8 } } };
    const overlay = (start: number, end: number, props: object) => ({ start, end, props: { [OWNER]: this, ...props } });
    const lineEnd = lineEndAt(this.#buffer, head);
    return [
      overlay(Math.min(anchor, head), Math.max(anchor, head), { face: tint, helpEcho: name }),
      overlay(head, head, { beforeString: bar }),
      // At the end of the line, a name neither covers text nor moves it.
      overlay(lineEnd, lineEnd, { afterString: { text: [" ", tag] } }),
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
    return floorPosition(this.#buffer, found.index);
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
