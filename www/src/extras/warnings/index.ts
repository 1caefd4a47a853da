// Warnings: problems that a person should know of, but that stop nothing. They are collected in a buffer.

import type { DisplayAction, Editor, Marker, RichText, TextBuffer } from "../../index.js";
import {
  check, checkDisplayAction, defineOptions, getOutputBuffer, guardRecursion, isKind, plainText,
} from "../../kit/index.js";
import { checkLevel, checkType } from "./checks.js";
import { fill } from "./fill.js";
import type { Warning, WarningLevel, WarningOptions, WarningType } from "./types.js";

export type * from "./types.js";
export type { Warnings };

const ofEditor = new WeakMap<Editor, Warnings>();

/**
 * An editor's warnings, which are the same object each time.
 *
 * @example
 * getWarnings(editor).warn("The settings file is out of date", { type: "settings" });
 */
export function getWarnings(editor: Editor): Warnings {
  check("editor", "editor", editor);
  if (!ofEditor.has(editor)) ofEditor.set(editor, Warnings.create(editor));
  return ofEditor.get(editor)!;
}

/** Reports warnings, and holds the options for how they are written and shown. */
class Warnings {
  /** From the most serious down. Default: "emergency", which rings the bell, "error", "warning" and "debug". */
  declare levels: WarningLevel[];
  /** Less serious warnings are logged, but their buffer is not shown. Default: "warning". */
  declare minimumLevel: string;
  /** Less serious warnings are dropped. Default: "warning". */
  declare minimumLogLevel: string;
  /** Warnings whose type begins with one of these are logged, but their buffer is not shown. Default: none. */
  declare suppressTypes: WarningType[];
  /** Warnings whose type begins with one of these are dropped. Default: none. */
  declare suppressLogTypes: WarningType[];
  /** How the first name of the type is written in a label. Default: " (%s)". */
  declare typeFormat: string;
  /** Called before each warning is written. It may add to the end of the buffer, and return a level to use instead. */
  declare prefixFunction: ((level: WarningLevel, buffer: TextBuffer) => WarningLevel | void) | null;
  /** If it is a string, long warnings are broken into lines that begin with it. Default: null. */
  declare fillPrefix: string | null;
  /** The width of those lines, in columns. Default: 78. */
  declare fillColumn: number;
  /** Where the buffer is shown. Default: a window of six lines at the bottom. */
  declare action: DisplayAction;
  /** The warnings that wait for the running command, or other code, to end. */
  declare delayed: Warning[];
  /**
   * Each is given the delayed warnings in turn, and returns those for the next. By default the first folds repeats
   * and the second reports them.
   */
  declare delayedFunctions: ((warnings: Warning[]) => Warning[])[];

  readonly #editor: Editor;
  #series: { starts: Map<TextBuffer, Marker>; header: RichText | undefined } | undefined;
  #openSeries = 0;
  #isFlushQueued = false;

  private constructor(editor: Editor) {
    this.#editor = editor;
    const checkLevelName = (name: string, value: unknown) => this.#rankOf(name, value);
    const report = (warnings: Warning[]) => {
      for (const { message, ...options } of warnings) this.warn(message, options);
      return [];
    };
    defineOptions<Warnings>(this, {
      levels: [[
        { name: "emergency", label: "Emergency%s: ", face: "error", notify: () => editor.ding() },
        { name: "error", label: "Error%s: ", face: "error" },
        { name: "warning", label: "Warning%s: ", face: "warning" },
        { name: "debug", label: "Debug%s: ", face: "shadow" },
      ], { arrayOf: checkLevel }],
      minimumLevel: ["warning", checkLevelName],
      minimumLogLevel: ["warning", checkLevelName],
      suppressTypes: [[], { arrayOf: checkType }],
      suppressLogTypes: [[], { arrayOf: checkType }],
      typeFormat: [" (%s)", "string"],
      prefixFunction: [null, { nullOr: "function" }],
      fillPrefix: [null, { nullOr: "string" }],
      fillColumn: [78, "amount"],
      action: [
        { actions: ["reuseWindow", "atBottom"], inhibitSameWindow: true, windowHeight: 6 },
        (name, action) => checkDisplayAction(editor, action, name),
      ],
      delayed: [[], { arrayOf: (name, warning) => this.#check(check("object", name, warning)) }],
      delayedFunctions: [[(warnings) => foldRepeats(editor.buffer, warnings), report], { arrayOf: "function" }],
    }, () => this.#queueFlush());
  }

  /** @internal */
  static create(editor: Editor): Warnings {
    return new Warnings(editor);
  }

  /** Adds a warning to its buffer, and shows and speaks it, as far as its level and type allow. */
  warn(message: RichText, options: WarningOptions = {}): void {
    check("object", "options", options);
    const { type = [], level: name = "warning", bufferName = "*Warnings*" } = options;
    let rank = this.#check({ message, type, level: name, bufferName });
    const path = [type].flat();
    if (rank > this.#rankOf("minimumLogLevel", this.minimumLogLevel) || isAmong(path, this.suppressLogTypes)) return;

    const isNew = !this.#editor.getBuffer(bufferName);
    const buffer = getOutputBuffer(this.#editor, bufferName);
    if (isNew) buffer.set({ mode: "warnings" });
    const { start, level, spoken } = buffer.transact(() => {
      return this.#write(buffer, message, path[0], this.levels[rank]!);
    }, { origin: "warning", undoable: false });
    if (this.#series && !this.#series.starts.has(buffer)) this.#series.starts.set(buffer, buffer.makeMarker(start));
    guardRecursion("a warning", () => level.notify?.());

    const changedRank = this.levels.findIndex((each) => each.name === level.name);
    if (changedRank >= 0) rank = changedRank;
    if (rank > this.#rankOf("minimumLevel", this.minimumLevel) || isAmong(path, this.suppressTypes)) return;
    this.#show(buffer, this.#series?.starts.get(buffer)?.pos ?? start);
    this.#editor.announce(spoken);
  }

  /** As {@link warn}, once the running command or other code has ended. */
  delay(message: RichText, options: WarningOptions = {}): void {
    check("object", "options", options);
    const warning = { ...options, message };
    this.#check(warning);
    this.delayed.push(warning);
    this.#queueFlush();
  }

  /**
   * The warnings made while `work` runs, or until its promise settles, are one series: the window stays at the first
   * of them, above which `header` is written. A series within another is part of it. Returns what `work` does.
   */
  series<T>(work: () => T, header?: RichText): T {
    check("function", "work", work);
    if (header !== undefined) plainText(this.#editor.buffer, header, "header");
    this.#series ??= { starts: new Map(), header };
    this.#openSeries++;
    let result: T | undefined;
    try {
      result = work();
      return isKind("promise", result) ? Promise.resolve(result).finally(() => this.#endSeries()) as T : result;
    } finally {
      if (!isKind("promise", result)) this.#endSeries();
    }
  }

  #endSeries(): void {
    if (--this.#openSeries > 0) return;
    for (const marker of this.#series!.starts.values()) marker.delete();
    this.#series = undefined;
  }

  #rankOf(name: string, level: unknown): number {
    const names = this.levels.map((each) => each.name);
    check({ oneOf: names }, name, level);
    return names.indexOf(level as string);
  }

  /** Returns the rank of its level, which is 0 for the most serious. */
  #check({ message, type = [], level, bufferName = "" }: Warning): number {
    checkType("type", type);
    check("string", "bufferName", bufferName);
    plainText(this.#editor.buffer, message, "message");
    return this.#rankOf("level", level ?? "warning");
  }

  #write(buffer: TextBuffer, message: RichText, type: string | undefined, given: WarningLevel) {
    const append = (text: RichText) => buffer.insert(buffer.length, text);
    const endLine = () => {
      if (buffer.lineStart(buffer.lineCount) < buffer.length) append("\n");
    };
    endLine();
    const start = buffer.length;
    if (this.#series?.header !== undefined && !this.#series.starts.has(buffer)) {
      append(this.#series.header);
      endLine();
    }
    const warningStart = buffer.length;
    const level = this.prefixFunction?.(given, buffer) ?? given;
    checkLevel("prefixFunction()", level);
    const label = level.label.replace("%s", () => type ? this.typeFormat.replace("%s", () => type) : "");
    append({ text: label, props: { face: level.face } });
    append(message);
    if (this.fillPrefix !== null) fill(buffer, warningStart, this.fillColumn, this.fillPrefix);
    endLine();
    return { start, level, spoken: label + plainText(buffer, message) };
  }

  #show(buffer: TextBuffer, pos: number): void {
    const { selectedWindow } = this.#editor;
    const action = { ...this.action };
    // A person may have resized the window since it was made.
    if (buffer.windows.length > 0) delete action.windowHeight;
    const window = selectedWindow.buffer === buffer ? selectedWindow : this.#editor.displayBuffer(buffer, action);
    if (!window) return;
    window.point = pos;
    window.scrollIntoView(buffer.length - 1);
    window.scrollIntoView(pos);
  }

  #queueFlush(): void {
    if (this.#isFlushQueued || this.delayed.length === 0) return;
    this.#isFlushQueued = true;
    queueMicrotask(() => {
      try {
        const waiting = this.delayed.splice(0);
        if (!this.#editor.signal.aborted) this.delayedFunctions.reduce((warnings, step) => step(warnings), waiting);
      } catch (error) {
        if (!this.#editor.signal.aborted) this.#editor.reportError(error);
      }
      // What the functions themselves delay waits for the next flush, or this could go on for ever.
      this.#isFlushQueued = false;
    });
  }
}

function isAmong(path: string[], types: WarningType[]): boolean {
  return types.some((type) => [type].flat().every((name, index) => name === path[index]));
}

function foldRepeats(buffer: TextBuffer, warnings: Warning[]): Warning[] {
  const runs: { warning: Warning; key: string; count: number }[] = [];
  for (const warning of warnings) {
    const { message, type = [], level = "warning", bufferName } = warning;
    const key = JSON.stringify([plainText(buffer, message), [type].flat(), level, bufferName]);
    const last = runs.at(-1);
    if (last?.key === key) last.count++;
    else runs.push({ warning, key, count: 1 });
  }
  return runs.map(({ warning, count }) => {
    return count === 1 ? warning : { ...warning, message: { text: [warning.message, ` [${count} times]`] } };
  });
}
