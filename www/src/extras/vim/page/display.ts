// What shows Vim's state: the echo area, the caret's shape, the cursor in a selection, and the matches of a search.

import type { Decoration, EditorWindow, RichText, Settings } from "../../../index.js";
import { clampPos, decorateWindows, type Lifetime } from "../../../kit/index.js";
import { compile, matchesIn } from "../search/find.js";
import { strings } from "../strings.js";
import { Failure } from "../task.js";
import { charAt } from "../text/characters.js";
import type { VimMode } from "../types.js";
import type { Vim } from "../vim.js";

const VISUAL_MODES = { char: "visual", line: "visualLine", block: "visualBlock" } as const;
const CARETS: Partial<Record<VimMode, Settings["cursorType"]>> = { normal: "box", replace: "hbar" };
const MAX_SHOWN_KEYS = 20;
const MAX_MARKED = 2000;
/** Above what pages are likely to give their own overlays. */
const PRIORITY = 1e6;
const MATCH = { face: "match", priority: PRIORITY };
const CURRENT_MATCH = { face: "currentMatch", priority: PRIORITY + 1 };
/** The selection's colour covers a background, but not an outline. */
const CURSOR = { face: { box: { lineWidth: [-1, -1] as [number, number] } }, priority: PRIORITY + 2 };

export class Display {
  readonly #vim: Vim;
  /** What each window had for a caret. */
  readonly #carets = new Map<EditorWindow, Settings["cursorType"] | undefined>();
  #mode: VimMode = "normal";
  /** As it was last put in the echo area. */
  #shown = "";
  #spoken: string | undefined;
  #marked = "";
  /** A pattern that cannot be highlighted, since it is bad or slow. */
  #refused: string | undefined;
  /** The view from before a preview scrolled it. */
  #scrolledFrom: { view: EditorWindow; pos: number; x: number; y: number } | undefined;

  constructor(lifetime: Lifetime, vim: Vim) {
    this.#vim = vim;
    decorateWindows(lifetime, (window) => this.#decorations(window));
    lifetime.add(() => {
      for (const [window, caret] of this.#carets) if (window.isLive) setCaret(window, caret);
      vim.editor.messages.showStatus(null);
    });
  }

  update(isLate: boolean): void {
    const vim = this.#vim;
    const mode = vim.visual ? VISUAL_MODES[vim.visual.shape] : vim.mode;
    const isNewMode = mode !== this.#mode;
    this.#mode = mode;
    this.#shapeCarets();
    this.#scrollToPreview();
    const marked = JSON.stringify([this.#highlighted, vim.preview, vim.options.ignorecase, vim.visual && vim.cursor]);
    if (marked !== this.#marked) for (const window of vim.editor.windows) window.forceUpdate();
    this.#marked = marked;

    const { editor, prompt, message } = vim;
    const status = isLate ? strings.busy : this.#status();
    if (this.#shown !== (this.#shown = JSON.stringify(status))) editor.messages.showStatus(status);
    if (prompt && prompt.text !== this.#spoken) editor.announce(prompt.text);
    else if (isNewMode && !prompt) editor.announce(strings.spokenMode(strings.modes[mode]));
    this.#spoken = prompt?.text;
    vim.message = undefined;
    if (prompt) editor.message(null);
    else if (message?.text) {
      const { text, isError } = message;
      editor.messages.show(isError ? { text, props: { face: "error" } } : text, { log: false });
    }
    if (isNewMode) vim.page.onModeChange?.({ mode });
  }

  #status(): RichText {
    const { prompt, input, suspended, mode } = this.#vim;
    if (prompt) {
      const { text, caret } = prompt;
      const under = charAt(text, caret);
      const box = { text: under || " ", props: { face: { inverseVideo: true } } };
      return { text: [text.slice(0, caret), box, text.slice(caret + under.length)] };
    }
    const isBetween = suspended && this.#mode === "normal";
    const name = isBetween ? `(${strings.modes[suspended.mode].toLowerCase()})` : strings.modes[this.#mode];
    const keys = [...mode === "normal" ? input.typed : [], ...input.pressed.map(({ key }) => key)];
    const pending = keys.slice(-MAX_SHOWN_KEYS).join("");
    const parts = [strings.status(name), input.recording && strings.recording(input.recording.register), pending];
    return parts.filter(Boolean).join("  ");
  }

  #shapeCarets(): void {
    const { editor, input } = this.#vim;
    const isPending = this.#mode === "normal" && input.log.length > 0 && !this.#vim.prompt;
    const caret = isPending ? "hbar" : CARETS[this.#mode] ?? "bar";
    for (const window of this.#carets.keys()) if (!window.isLive) this.#carets.delete(window);
    const window = editor.selectedWindow;
    const own = window.settings.cursorType;
    // A window that was split off has taken over the caret of the one that it came from.
    if (!this.#carets.has(window)) this.#carets.set(window, this.#carets.size === 0 ? own : undefined);
    if (own !== caret) setCaret(window, caret);
  }

  #scrollToPreview(): void {
    const { view, preview } = this.#vim;
    if (preview?.match) {
      this.#scrolledFrom ??= { view, ...view.scrollPosition };
      return view.scrollIntoView(clampPos(view.buffer, preview.match.start));
    }
    const from = this.#scrolledFrom;
    this.#scrolledFrom = undefined;
    if (from?.view !== view) return;
    view.scrollPosition = { pos: clampPos(view.buffer, from.pos), x: from.x, y: from.y };
    view.scrollIntoView(view.point);
  }

  get #highlighted(): string | undefined {
    const { preview, search, options } = this.#vim;
    return !options.hlsearch ? undefined : preview?.pattern ?? (search.isShown ? search.pattern : undefined);
  }

  #decorations(window: EditorWindow): Decoration[] {
    const vim = this.#vim;
    const { buffer } = window;
    const found: Decoration[] = [];
    const add = (start: number, end: number, props: Decoration["props"]) => {
      if (start < end) found.push({ start: clampPos(buffer, start), end: clampPos(buffer, end), props });
    };
    if (window === vim.view && buffer === vim.text.buffer) {
      const cursor = vim.visual && vim.text.clamp(vim.cursor, true);
      if (cursor) add(vim.text.offset(cursor), vim.text.offset(vim.text.behind(cursor)), CURSOR);
      if (vim.preview?.match) add(vim.preview.match.start, vim.preview.match.end, CURRENT_MATCH);
    }
    const source = this.#highlighted;
    if (!source || source === this.#refused) return found;
    try {
      const pattern = compile(vim, source, vim.preview ? {} : vim.search);
      for (const range of window.visibleRanges()) {
        const matches = matchesIn(buffer, pattern, range.start, range.end, MAX_MARKED);
        for (const { start, end } of matches) add(start, end, MATCH);
      }
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.#refused = source;
    }
    return found;
  }
}

function setCaret(window: EditorWindow, cursorType: Settings["cursorType"] | undefined): void {
  const { settings } = window;
  delete settings.cursorType;
  window.settings = cursorType === undefined ? settings : { ...settings, cursorType };
}
