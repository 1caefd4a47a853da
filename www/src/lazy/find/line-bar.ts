import { clamp } from "../../base/geometry.js";
import { clampPos, lineEnd } from "../../kit/positions.js";
import { Marks } from "../../kit/search/marks.js";
import { revealRange } from "../../kit/search/reveal.js";
import { Bar, type Place } from "./bar.js";

/** A line or a signed distance in lines, and perhaps a column. */
const TARGET = /^\s*([+-]?)(\d+)(?::(\d+))?\s*$/;

export class LineBar extends Bar {
  readonly #field: HTMLInputElement;
  readonly #status: HTMLElement;

  constructor(place: Place) {
    super(place, "Go to line");
    const row = this.panel.row();
    this.#field = this.panel.field(row, "Line, or line:column").element;
    this.#status = this.panel.status(row);
    this.#status.textContent = `Line ${this.buffer.lineAt(this.view.point)} of ${this.buffer.lineCount}`;
    this.button(row, "×", "Close", () => this.close());
    this.bind(this.#field, { Enter: () => this.#go() });
  }

  run(): void {
    this.focus(this.#field);
  }

  #go(): void {
    const { buffer, view, editor } = this;
    const [, sign, digits, column = "1"] = TARGET.exec(this.#field.value) ?? [];
    if (!digits) {
      this.#field.ariaInvalid = "true";
      return editor.announce(this.#status.textContent = `Type a number from 1 to ${buffer.lineCount}`);
    }
    const line = clamp(Number(sign + digits) + (sign ? buffer.lineAt(view.point) : 0), 1, buffer.lineCount);
    const start = buffer.lineStart(line);
    const pos = clampPos(buffer, clamp(start + Number(column) - 1, start, lineEnd(buffer, line)));
    this.close();
    const marks = new Marks(view);
    marks.open({ start: pos, end: lineEnd(buffer, line) });
    view.point = pos;
    marks.closeWhenLeft(editor);
    revealRange(view, pos, pos);
    editor.announce(`Line ${line}`);
  }
}
