// A small picture of the text around the view, beside the scroll bar: two pixels for a line, and one for a column.

import type { EditorWindow, TextBuffer } from "../../../index.js";
import { clampPos, type Lifetime, lineEnd, styledElement } from "../../../kit/index.js";
import { forEachWindow } from "./each-window.js";
import { rowHeightOf } from "./row-height.js";

const WIDTH = 80;
const GAP = 8;
const LINE_HEIGHT = 2;
/** The picture is of pages of so many lines, so scrolling draws only what comes in. */
const PAGE_LINES = 100;
/** Edits and new colours are drawn no oftener than this. */
const REFRESH_MS = 300;
const FLOATING = { "position": "absolute", "left": "0", "top": "0", "width": "100%", "pointer-events": "none" };

export function showMinimap(lifetime: Lifetime): void {
  const { editor } = lifetime;
  const given = editor.getDefault("padding");
  const padding = typeof given === "number" ? { top: given, right: given, bottom: given, left: given } : given;
  editor.setDefaults({ padding: { ...padding, right: (padding.right ?? 0) + GAP + WIDTH } });
  forEachWindow(lifetime, (shown, window) => new Minimap(shown, window).update);
}

class Minimap {
  readonly #shown: Lifetime;
  readonly #window: EditorWindow;
  readonly #slider = styledElement({ ...FLOATING, opacity: "0.3" });
  readonly #sheet = styledElement({ ...FLOATING, opacity: "0.7" });
  readonly #box = styledElement(
    { "position": "absolute", "width": `${WIDTH}px`, "overflow": "clip", "touch-action": "none", "cursor": "default" },
    this.#sheet, this.#slider,
  );
  readonly #pages = new Map<number, HTMLCanvasElement>();
  /** As last shown. The slider starts `top` down the box, and moves by `pace` for each line that is scrolled. */
  #place = { top: 0, height: 0, pace: 0, scrolled: 0, rows: 0 };
  #madeFor = "";
  #isRefreshDue = false;
  /** During a drag, how far down the slider the pointer holds it. */
  #grip: number | undefined;

  constructor(shown: Lifetime, window: EditorWindow) {
    [this.#shown, this.#window] = [shown, window];
    const box = this.#box;
    box.setAttribute("aria-hidden", "true");
    shown.add(() => box.remove());
    shown.on("layoutChange", () => this.#madeFor = "");
    shown.onChange(() => this.#refreshSoon());
    shown.listen(box, "pointerdown", (event) => this.#press(event));
    shown.listen(box, "pointermove", (event) => this.#drag(event));
    shown.listen(box, "lostpointercapture", () => this.#grip = undefined);
    shown.listen(box, "mousedown", (event) => event.preventDefault());
    shown.listen(box, "wheel", (event) => {
      event.preventDefault();
      window.scrollBy(event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : rowHeightOf(shown.buffer)));
    });
  }

  readonly update = (): void => {
    const [window, { buffer, editor }] = [this.#window, this.#shown];
    if (!this.#box.isConnected && window.frame !== editor.selectedFrame) return;
    if (!this.#box.isConnected) editor.inputElement.parentElement!.append(this.#box);
    const [first, ink] = [buffer.lineAt(window.start), buffer.mergedFace("default").foreground];
    const madeFor = String([first, buffer.lineCount, ink, buffer.get("mode"), editor.fontSize]);
    if (madeFor === this.#madeFor) return;
    this.#madeFor = madeFor;

    const { top, right, bottom } = window.edges({ body: true });
    const [room, rows] = [bottom - top, (bottom - top) / rowHeightOf(buffer)];
    const [height, whole] = [Math.min(rows, buffer.lineCount) * LINE_HEIGHT, buffer.lineCount * LINE_HEIGHT];
    const pace = (Math.min(room, whole) - height) / Math.max(1, buffer.lineCount - rows);
    const sliderTop = Math.round(Math.min((first - 1) * pace, room - height));
    const scrolled = Math.max(0, (first - 1) * LINE_HEIGHT - sliderTop);
    this.#place = { top: sliderTop, height, pace, scrolled, rows };
    style(this.#box, { left: right + GAP, top, height: room });
    style(this.#slider, { top: sliderTop, height });
    this.#slider.style.setProperty("background", buffer.mergedFace("scrollBar").foreground!, "important");

    const pageHeight = PAGE_LINES * LINE_HEIGHT;
    const [from, to] = [Math.floor(scrolled / pageHeight), Math.floor(Math.min(scrolled + room, whole) / pageHeight)];
    for (const [page, canvas] of this.#pages) {
      if ((page < from || page > to) && this.#pages.delete(page)) canvas.remove();
    }
    for (let page = from; page <= to; page++) style(this.#canvasOf(page), { top: page * pageHeight - scrolled });
    // Colours come a moment after their text is shown.
    this.#refreshSoon();
  };

  #canvasOf(page: number): HTMLCanvasElement {
    if (!this.#pages.has(page)) {
      const canvas = this.#sheet.appendChild(this.#sheet.ownerDocument.createElement("canvas"));
      canvas.style.cssText = "all:unset!important;position:absolute!important;image-rendering:pixelated!important";
      this.#pages.set(page, canvas);
      drawPage(canvas, this.#shown.buffer, page * PAGE_LINES + 1);
    }
    return this.#pages.get(page)!;
  }

  #refreshSoon(): void {
    if (this.#isRefreshDue) return;
    this.#isRefreshDue = true;
    this.#shown.setTimeout(() => {
      this.#isRefreshDue = false;
      for (const [page, canvas] of this.#pages) drawPage(canvas, this.#shown.buffer, page * PAGE_LINES + 1);
    }, REFRESH_MS);
  }

  /** Beside the slider, it brings that line to the middle. */
  #press(event: PointerEvent): void {
    if (event.button !== 0) return;
    const y = event.clientY - this.#box.getBoundingClientRect().top;
    const { top, height, scrolled, rows } = this.#place;
    if (y < top || y > top + height) this.#scrollTo((y + scrolled) / LINE_HEIGHT + 1 - rows / 2);
    this.#grip = y - this.#place.top;
    this.#box.setPointerCapture(event.pointerId);
  }

  #drag(event: PointerEvent): void {
    const { pace, top } = this.#place;
    const to = event.clientY - this.#box.getBoundingClientRect().top - (this.#grip ?? NaN);
    if (pace > 0 && Math.abs(to - top) >= 1) this.#scrollTo(to / pace + 1);
  }

  #scrollTo(line: number): void {
    const { buffer } = this.#shown;
    const start = buffer.lineStart(Math.max(1, Math.min(Math.round(line), buffer.lineCount)));
    this.#window.scrollIntoView(start, { align: "start" });
    this.update();
  }
}

function style(element: HTMLElement, lengths: Record<string, number>): void {
  for (const [name, length] of Object.entries(lengths)) element.style.setProperty(name, `${length}px`, "important");
}

/** Each word has the colour of its first letter. */
function drawPage(canvas: HTMLCanvasElement, buffer: TextBuffer, first: number): void {
  const context = Object.assign(canvas, { width: WIDTH, height: PAGE_LINES * LINE_HEIGHT }).getContext("2d")!;
  const [colours, tab] = [new Map<unknown, string>(), buffer.get("tabWidth")];
  for (let line = first; line < first + PAGE_LINES && line <= buffer.lineCount; line++) {
    const start = buffer.lineStart(line);
    const text = buffer.slice(start, Math.min(lineEnd(buffer, line), clampPos(buffer, start + WIDTH)));
    const indent = /^\t*/.exec(text)![0].length * (tab - 1);
    for (const { 0: { length }, index } of text.matchAll(/\w+|[^\w\s]+/gu)) {
      const face = buffer.getTextProperty(start + index, "face") as string | null;
      if (!colours.has(face)) colours.set(face, buffer.mergedFace(face ?? "default").foreground!);
      context.fillStyle = colours.get(face)!;
      context.fillRect(indent + index, (line - first) * LINE_HEIGHT, length, LINE_HEIGHT * 0.7);
    }
  }
}
