// A snippet while it is being filled in. All the places of the current tab stop are selected, so one types in each.

import type { Editor, EditorEvents, EditorWindow, Layer, TextSnapshot } from "../../../index.js";
import { Lifetime } from "../../../kit/index.js";
import { offerChoices } from "../choices.js";
import { STRINGS } from "../strings.js";
import type { Field } from "./expand.js";
import { followEdit, holds } from "./fields.js";
import { transformed } from "./transform.js";

const FACE = "snippetField";

/** A field of the copy of the snippet at one caret. */
export type PlacedField = Field & { copy: number };

const rangeOf = ({ start, end }: Field) => ({ start: start.pos, end: end.pos });

export class Filling {
  readonly #lifetime: Lifetime;
  readonly #window: EditorWindow;
  readonly #layer: Layer;
  #fields: PlacedField[];
  /** The text that the fields are placed in. */
  #text: TextSnapshot;
  #stop = 0;
  #choices: Lifetime | undefined;

  /** Goes to the first tab stop. With none but the last, that is all. */
  static start(editor: Editor, window: EditorWindow, fields: PlacedField[]): void {
    new Filling(editor, window, fields).#step(1);
  }

  private constructor(editor: Editor, window: EditorWindow, fields: PlacedField[]) {
    const lifetime = this.#lifetime = new Lifetime(editor, { window });
    this.#window = window;
    this.#fields = fields;
    this.#text = window.buffer.snapshot();
    this.#layer = lifetime.add(window.buffer.createLayer());
    if (!editor.faceAttributes(FACE)) editor.defineFace(FACE, { box: { lineWidth: [-1, -1], color: "#888888" } });
    lifetime.onChange((event) => this.#onChange(event));
    lifetime.on("selectionChange", () => this.#endIfLeft());
    const here = (command: () => boolean) => (selected: EditorWindow) => selected === window && command();
    lifetime.add(editor.addKeymap({
      "Tab": here(() => this.#step(1)),
      "Shift+Tab": here(() => this.#step(-1)),
      "Escape": here(() => {
        this.#mirror();
        lifetime.end();
        window.selections = window.selections.slice(0, 1);
        return true;
      }),
    }, { precedence: "highest" }));
  }

  /** The places where one types now. */
  get #current(): PlacedField[] {
    return this.#fields.filter(({ stop, transform }) => stop === this.#stop && !transform);
  }

  #onChange({ changeSet, action }: EditorEvents["change"]): void {
    if (changeSet.after.version <= this.#text.version) return;
    if (action === "undo" || action === "redo") {
      const { ranges } = this.#lifetime.buffer.changesSince(this.#text);
      if (!ranges.every((range) => this.#current.some((field) => holds(field, range)))) return this.#lifetime.end();
    }
    this.#follow(action === null ? [] : this.#current);
    this.#endIfLeft();
  }

  #follow(growing: Field[]): void {
    const { ranges, after } = this.#lifetime.buffer.changesSince(this.#text);
    this.#fields = followEdit(this.#fields, growing, ranges);
    this.#text = after;
    this.#draw();
  }

  #draw(): void {
    const props = { face: FACE, window: this.#window };
    const shown = this.#fields.filter(({ stop, start, end }) => stop < Infinity && start.pos < end.pos);
    this.#layer.set(shown.map((field) => ({ ...rangeOf(field), props })));
  }

  /** A click in another field goes to that one, and anywhere else ends the snippet. */
  #endIfLeft(): void {
    if (this.#lifetime.ended || this.#lifetime.buffer.version !== this.#text.version) return;
    const { anchor, head } = this.#window.selections[0]!;
    const hasCaret = (field: Field) => holds(field, { start: Math.min(anchor, head), end: Math.max(anchor, head) });
    if (this.#current.some(hasCaret)) return;
    const entered = this.#fields.find((field) => field.stop < Infinity && !field.transform && hasCaret(field));
    if (entered) this.#stop = entered.stop;
    else this.#lifetime.end();
  }

  #step(direction: 1 | -1): boolean {
    this.#choices?.end();
    this.#mirror();
    const stops = [...new Set(this.#fields.filter(({ transform }) => !transform).map(({ stop }) => stop))];
    stops.sort((a, b) => a - b);
    const next = direction > 0 ? stops.find((stop) => stop > this.#stop) : stops.findLast((stop) => stop < this.#stop);
    if (next === undefined && direction > 0) this.#lifetime.end();
    if (next === undefined || this.#lifetime.ended) return true;

    this.#stop = next;
    const current = this.#current;
    this.#draw();
    if (next === Infinity) this.#lifetime.end();
    this.#window.selections = current.map(({ start, end }) => ({ anchor: start.pos, head: end.pos }));
    this.#window.scrollIntoView(rangeOf(current[0]!));
    if (this.#lifetime.ended) return true;
    this.#lifetime.editor.announce(STRINGS.field(stops.indexOf(next) + 1, stops.filter(Number.isFinite).length));
    if (current[0]!.choices) this.#offer(current[0]!.choices);
    return true;
  }

  #offer(choices: string[]): void {
    const where = { pos: this.#current[0]!.start.pos, label: STRINGS.choices };
    offerChoices(this.#choices = this.#lifetime.child(), choices.map((label) => ({ label })), where, (index) => {
      this.#write(this.#current.map((field) => [field, choices[index]!]));
      if (!this.#lifetime.ended) this.#step(1);
    });
  }

  /** Gives the current stop's text to its transformed places, and to mirrors that the typing did not reach. */
  #mirror(): void {
    const { buffer, editor } = this.#lifetime;
    const caret = { start: this.#window.point, end: this.#window.point };
    const textOf = ({ start, end }: Field) => buffer.slice(start.pos, end.pos);
    const sources = new Map<number, PlacedField>();
    for (const field of this.#current) {
      if (!sources.has(field.copy) || holds(field, caret)) sources.set(field.copy, field);
    }
    this.#write(this.#fields.flatMap((field): [PlacedField, string][] => {
      const source = field.stop === this.#stop && sources.get(field.copy);
      if (!source) return [];
      const text = field.transform ? transformed(editor, textOf(source), field.transform) : textOf(source);
      return text === textOf(field) ? [] : [[field, text]];
    }));
  }

  #write(texts: [PlacedField, string][]): void {
    if (texts.length === 0) return;
    // The change event comes after the transaction, and finds the fields moved already.
    this.#lifetime.buffer.transact(() => {
      this.#window.edit(texts.map(([field, text]) => ({ ...rangeOf(field), text })), { action: "complete" });
      this.#follow(texts.map(([field]) => field));
    }, { origin: "completion" });
  }
}
