// Insert and replace mode. Plain typing is left to the editor, with its input methods, brackets and completion.

import { characterOf, isCharacter, textToKeys } from "../input/keys.js";
import { isEscape, readLiteral, readRegister } from "../input/prompt.js";
import { lineBelow } from "../motions/motions.js";
import { toNextWord, toWordStart } from "../motions/words.js";
import { strings } from "../strings.js";
import { fail, Failure, table, type Task } from "../task.js";
import { checkLength, KEYWORD, repeat } from "../text/characters.js";
import type { Pos } from "../text/position.js";
import { Walker } from "../text/walker.js";
import type { Splice, Vim } from "../vim.js";
import { Typist } from "./typing.js";

/** The keys that stand for a splice when an insertion is repeated. */
const SPLICE = "<Splice ";
/** In a longer register, tabs stay tabs. */
const MAX_TYPED = 10_000;
const LAST_WORD = new RegExp(`[${KEYWORD}]+$`, "u");

export interface Insertion {
  count?: number;
  mode?: "insert" | "replace";
  /** Each repeat starts a line, as for `o`. */
  repeatsOnNewLine?: boolean;
  /** The line's indentation was made for it. */
  isIndented?: boolean;
  /** It goes on after Ctrl+O. */
  isResumed?: boolean;
}

const walked = (step: (walker: Walker) => unknown) => (vim: Vim) => {
  const walker = new Walker(vim.text, vim.cursor);
  step(walker);
  vim.cursor = walker.pos;
};

const MOVES = table<(vim: Vim) => void>({
  "<Left>": walked((walker) => walker.left() || fail()),
  "<Right>": walked((walker) => walker.isAtLineEnd ? fail() : walker.forward()),
  "<Up>": (vim) => vim.aim(lineBelow(vim, -1)),
  "<Down>": (vim) => vim.aim(lineBelow(vim, 1)),
  "<Home>": (vim) => vim.aim(vim.cursor.line, 0),
  "<End>": (vim) => vim.aim(vim.cursor.line, Infinity),
  "<C-Left>": walked(toWordStart),
  "<C-Right>": walked((walker) => toNextWord(walker, false)),
});

const EDITS = table<(typist: Typist) => void>({
  "<CR> <C-j>": (typist) => typist.newline(),
  "<Tab>": (typist) => typist.tab(),
  "<BS> <C-h>": (typist) => typist.backspace(),
  "<Del>": (typist) => typist.deleteForward(),
  "<C-w>": (typist) => typist.deleteBack("word"),
  "<C-u>": (typist) => typist.deleteBack("line"),
  "<C-t>": (typist) => typist.shift(1),
  "<C-d>": (typist) => typist.shift(-1),
});

/** One stay in insert mode. */
class Session {
  readonly #vim: Vim;
  #typist: Typist;
  #how: Insertion;
  /** What has been typed since the start, or since the cursor was moved. */
  #keys: string[] = [];
  #hasMoved: boolean;
  /** The command that began it, for `.`. */
  readonly #opening: string[];
  #origin: Pos;

  constructor(vim: Vim, how: Insertion) {
    [this.#vim, this.#how, this.#typist, this.#origin] = [vim, how, new Typist(vim), vim.cursor];
    this.#hasMoved = how.isResumed ?? false;
    this.#opening = [...vim.input.log];
    if (how.isIndented) this.#typist.indented = vim.cursor.line;
  }

  *run(): Task {
    const vim = this.#vim;
    for (;;) {
      vim.text.steps.open();
      vim.input.beginCommand();
      try {
        const key = yield* vim.input.next("i");
        if (isEscape(key) || key === "<C-o>") return yield* this.#end(key);
        yield* this.#handle(key);
      } catch (error) {
        if (!(error instanceof Failure) || error.isFatal) throw error;
        if (!error.message) continue;
        vim.message = { text: error.message, isError: true };
        vim.input.stopReplaying();
      }
    }
  }

  *#handle(key: string): Task {
    const vim = this.#vim;
    const [move, edit] = [MOVES.get(key), EDITS.get(key)];
    if (isCharacter(key) || key === "<CR>" || key === "<Tab>") this.#expandAbbreviation(key);
    // These have no meaning to the editor, or another.
    if (key === "<C-h>" || key === "<C-j>") vim.input.lastPress = undefined;
    if (isCharacter(key) || edit || key.startsWith(SPLICE)) this.#apply(key);
    else if (move) this.#move(move);
    else if (key === "<C-v>" && vim.passKey()) return;
    else if (key === "<C-v>" || key === "<C-q>") this.#typeAll([...yield* readLiteral(vim)]);
    else if (key === "<C-r>") this.#typeText((yield* readRegister(vim)) ?? fail());
    else if (key === "<C-y>") this.#typeAll([this.#typist.neighbour(-1) || fail()]);
    else if (key === "<C-e>") this.#typeAll([this.#typist.neighbour(1) || fail()]);
    else if (key === "<C-a>") this.#typeAll(vim.lastInserted.length > 0 ? vim.lastInserted : fail());
    else if (key === "<Insert>") vim.mode = vim.mode === "insert" ? "replace" : "insert";
    else if (key === "<C-g>" && (yield* vim.input.next()) === "u") vim.text.steps.close();
    else if ((key === "<C-n>" || key === "<C-p>") && vim.input.lastPress) vim.runCommand("startCompletion");
    else vim.passKey();
  }

  #apply(key: string): void {
    this.#record(key);
    if (key.startsWith(SPLICE)) this.#typist.splice(JSON.parse(key.slice(SPLICE.length)) as Splice);
    else if (isCharacter(key) && key !== "\t") this.#typist.type(key);
    else if (key === "\t") this.#typist.put(key);
    else EDITS.get(key)?.(this.#typist);
  }

  #typeAll(keys: string[]): void {
    this.#vim.input.lastPress = undefined;
    for (const key of keys) this.#apply(key);
  }

  /** A register's text is put in as it is, with no brackets closed and nothing indented. */
  #typeText(text: string): void {
    const vim = this.#vim;
    if (vim.mode === "replace") return this.#typeAll(textToKeys(text));
    const expandsTabs = text.length < MAX_TYPED && !vim.text.buffer.get("indentTabsMode");
    const pieces = expandsTabs ? text.split(/(\t)/).filter(Boolean) : [text];
    this.#typeAll(pieces.map((text) => {
      return text === "\t" ? "<Tab>" : SPLICE + JSON.stringify({ before: 0, after: 0, text, caret: 0 });
    }));
  }

  /** Typing after a move is an insertion of its own. */
  #record(key: string): void {
    if (this.#hasMoved) {
      [this.#hasMoved, this.#keys, this.#how, this.#origin] = [false, [], { isResumed: true }, this.#vim.cursor];
      this.#typist.start = this.#vim.cursor;
    }
    this.#keys.push(key);
  }

  #expandAbbreviation(key: string): void {
    const vim = this.#vim;
    if (vim.abbreviations.size === 0 || LAST_WORD.test(characterOf(key) ?? "")) return;
    const { line, cursor } = vim;
    const from = Math.max(cursor.col - 100, this.#typist.start.line === cursor.line ? this.#typist.start.col : 0);
    const word = LAST_WORD.exec(line.slice(from, cursor.col))?.[0] ?? "";
    const keys = vim.abbreviations.get(word);
    if (keys && !this.#hasMoved) this.#typeAll([...Array.from(word, () => "<BS>"), ...keys]);
  }

  /** A selection or several carets are the editor's to move. */
  #move(move: (vim: Vim) => void): void {
    const vim = this.#vim;
    const { cursor, want } = vim;
    const isNative = vim.text.buffer.selections.some((it, index) => index > 0 || it.anchor !== it.head);
    if (isNative && vim.passKey()) return;
    move(vim);
    const [to, toWant] = [vim.cursor, vim.want];
    [vim.cursor, vim.want] = [cursor, want];
    if (to.line !== cursor.line) this.#typist.dropIdleIndent();
    this.#pause();
    [vim.cursor, vim.want] = [to, toWant];
  }

  /** The editor has edited or moved by itself. */
  follow(splice: Splice | undefined): void {
    if (!splice) return this.#pause();
    this.#typist.indented = undefined;
    this.#record(SPLICE + JSON.stringify(splice));
    const { recording } = this.#vim.input;
    if (recording) recording.keys = recording.keys.concat(Array(splice.before).fill("<BS>"), textToKeys(splice.text));
  }

  /** Ends the piece of typing that `.` repeats and `u` takes back. */
  #pause(): void {
    const vim = this.#vim;
    if (!vim.input.isReplaying && !vim.input.isScripted) vim.text.steps.close();
    this.#remember();
  }

  #remember(): void {
    const vim = this.#vim;
    if (this.#hasMoved) return;
    this.#hasMoved = true;
    const keys = [...this.#keys, "<Esc>"];
    if (this.#how.isResumed) vim.lastChange = { count: 1, hasCount: false, keys: ["i", ...keys] };
    else if (vim.lastChange) vim.lastChange = { ...vim.lastChange, keys: [...this.#opening, ...keys] };
    vim.lastInserted = this.#keys;
    const typed = this.#keys.map((key) => {
      return key.startsWith(SPLICE) ? (JSON.parse(key.slice(SPLICE.length)) as Splice).text : characterOf(key) ?? "\b";
    });
    const lines = typed.reduce((all, piece) => piece === "\b" ? all.slice(0, -1) : all + piece, "").split(/\r\n?|\n/);
    vim.registers.set(".", { shape: "char", lines });
    vim.text.marks.bracket(this.#origin, vim.cursor);
  }

  *#repeat(times: number): Task {
    const vim = this.#vim;
    const typed = this.#keys;
    const keys = this.#how.repeatsOnNewLine ? ["<CR>", ...typed] : typed;
    checkLength(times * keys.length);
    if (vim.mode === "insert" && keys.every(isCharacter) && !vim.text.buffer.get("closeBrackets")) {
      return this.#typist.put(repeat(keys.join(""), times));
    }
    for (; times > 0; times--) {
      this.#keys = [];
      if (this.#how.repeatsOnNewLine) vim.cursor = vim.text.endOf(vim.cursor.line);
      this.#typeAll(keys);
      this.#keys = typed;
      yield "turn";
    }
  }

  *#end(key: string): Task {
    const vim = this.#vim;
    const { count = 1, repeatsOnNewLine } = this.#how;
    this.#how = { ...this.#how, count: 1 };
    if (key === "<Esc>") this.#expandAbbreviation(key);
    const repeats = key === "<Esc>" && !this.#hasMoved && count > 1 && (this.#keys.length > 0 || repeatsOnNewLine);
    if (repeats) yield* this.#repeat(count - 1);
    this.#typist.dropIdleIndent();
    this.#remember();
    vim.text.marks.named.set("^", vim.cursor);
    if (key === "<C-o>") vim.suspended = { mode: vim.mode === "replace" ? "replace" : "insert", line: 0 };
    if (vim.suspended && vim.cursor.col === vim.line.length) vim.suspended.line = vim.cursor.line;
    if (key !== "<C-o>" || vim.cursor.col === vim.line.length) this.#typist.stepBack();
  }
}

export function* insert(vim: Vim, how: Insertion = {}): Task {
  if (vim.text.buffer.get("readOnly")) fail(strings.readOnly);
  const session = new Session(vim, how);
  vim.suspended = undefined;
  vim.mode = how.mode ?? "insert";
  vim.onInserted = (splice) => session.follow(splice);
  try {
    yield* session.run();
  } finally {
    [vim.mode, vim.onInserted] = ["normal", undefined];
  }
}
