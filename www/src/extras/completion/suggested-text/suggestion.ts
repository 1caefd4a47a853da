// Suggested text while it shows.

import type { EditorEvents, EditorWindow, Layer, TextSnapshot } from "../../../index.js";
import { clampPos, isApple, type Lifetime, lineEnding } from "../../../kit/index.js";
import { STRINGS } from "../strings.js";
import { hasMovedInList, showsSuggestedText } from "../tab-key.js";

const FACE = "suggestedText";
/** More of it is taken, but not shown or spoken. */
const MAX = { shown: 20_000, spoken: 300 };
const NEXT_WORD = /^\s*(?:[\p{L}\p{M}\p{N}_$]+|[^\p{L}\p{M}\p{N}_$\s]+)?/u;

export class Suggestion {
  readonly lifetime: Lifetime;
  readonly #window: EditorWindow;
  readonly #layer: Layer;
  readonly #whole: string;
  /**
   * In `#text`, what has been typed of it runs from the start to the caret. From there to the end are the closing
   * brackets and quotes that came with that typing.
   */
  #place: { start: number; caret: number; end: number };
  #text: TextSnapshot;

  /** At the window's caret. */
  constructor(parent: Lifetime, window: EditorWindow, text: string) {
    const lifetime = this.lifetime = parent.child({ window });
    const { editor, buffer, end } = lifetime;
    const { point } = this.#window = window;
    this.#whole = text.replace(/\r\n?|\n/g, lineEnding(buffer));
    this.#place = { start: point, caret: point, end: point };
    this.#text = buffer.snapshot();
    this.#layer = lifetime.add(buffer.createLayer());
    if (!editor.faceAttributes(FACE)) editor.defineFace(FACE, { inherit: "shadow", slant: "italic" });

    showsSuggestedText.add(editor);
    lifetime.add(() => showsSuggestedText.delete(editor));
    lifetime.onChange((event) => this.#onChange(event));
    for (const event of ["selectionChange", "layoutChange"] as const) lifetime.on(event, () => this.#onMove());
    lifetime.on("blur", end);
    const takeWord = () => this.#take(NEXT_WORD.exec(this.#rest)![0]);
    lifetime.add(editor.defineCommand("acceptSuggestedText", () => this.#take(this.#rest)));
    lifetime.add(editor.defineCommand("acceptSuggestedWord", takeWord));
    lifetime.add(editor.addKeymap({
      "Tab": () => !hasMovedInList.has(editor) && editor.runCommand("acceptSuggestedText"),
      [isApple() ? "Alt+ArrowRight" : "Ctrl+ArrowRight"]: "acceptSuggestedWord",
      "Escape": end,
    }, { precedence: "highest" }));
    this.#draw();
    editor.announce(STRINGS.suggestedText(this.#whole.slice(0, MAX.spoken)));
  }

  get isShown(): boolean {
    return !this.lifetime.ended;
  }

  get #rest(): string {
    return this.#whole.slice(this.#place.caret - this.#place.start);
  }

  /** Where the text that the rest takes the place of ends: behind the closers, if it has them all itself. */
  get #replacedEnd(): number {
    const [{ caret, end }, rest] = [this.#place, this.#rest];
    let at = -1;
    return [...this.#text.slice(caret, end)].every((closer) => (at = rest.indexOf(closer, at + 1)) >= 0) ? end : caret;
  }

  #onChange({ changeSet, action }: EditorEvents["change"]): void {
    if (changeSet.after.version <= this.#text.version) return;
    const changes = this.lifetime.buffer.changesSince(this.#text);
    const { start, end } = this.#place;
    const isUndone = action === "undo" || action === "redo";
    const isSpoiled = action === null ? changes.touches(start, end) : changes.ranges.some((each) => each.start < start);
    if (isUndone || isSpoiled) return this.lifetime.end();
    this.#text = changes.after;
    this.#settle(changes.mapPos(start, "before"), changes.mapPos(end, "after"));
  }

  /** Typing over a closing bracket only moves the caret. */
  #onMove(): void {
    if (this.lifetime.ended || this.lifetime.buffer.version !== this.#text.version) return;
    const { start, caret, end } = this.#place;
    if (this.#window.point < caret) this.lifetime.end();
    else this.#settle(start, end);
  }

  /** It stays while the text from its start to the one caret is the beginning of it. */
  #settle(start: number, end: number): void {
    const { editor, buffer } = this.lifetime;
    const [{ anchor, head: caret }, second] = this.#window.selections as [{ anchor: number; head: number }, unknown];
    const isHere = editor.selectedWindow === this.#window && !second && anchor === caret;
    const isWithin = start <= caret && caret <= end && caret - start < this.#whole.length;
    if (!isHere || !isWithin || !this.#whole.startsWith(buffer.slice(start, caret))) return this.lifetime.end();
    this.#place = { start, caret, end: clampPos(buffer, end) };
    this.#draw();
  }

  #draw(): void {
    const [start, end] = [this.#place.caret, this.#replacedEnd];
    const text = this.#rest.slice(0, MAX.shown).replaceAll("\r\n", "\n");
    const ghost = { text, props: { face: FACE } };
    const look = start < end ? { display: "", afterString: ghost } : { afterString: ghost };
    this.#layer.set([{ start, end, props: { ...look, window: this.#window } }]);
  }

  #take(text: string): boolean {
    const start = this.#place.caret;
    const [end, caret] = [text === this.#rest ? this.#replacedEnd : start, start + text.length];
    const selections = [{ anchor: caret, head: caret }];
    if (!this.#window.edit([{ start, end, text }], { action: "complete", selections })) this.lifetime.end();
    return true;
  }
}
