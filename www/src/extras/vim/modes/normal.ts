// The commands of normal mode that are neither motions nor operators.

import { join } from "../edits/format.js";
import { insert } from "../edits/insert.js";
import { addAtCursor } from "../edits/numbers.js";
import { openLine } from "../edits/openings.js";
import { changeCase, OPERATORS } from "../edits/operators.js";
import { clipToPut, put } from "../edits/put.js";
import { Typist } from "../edits/typing.js";
import { restoreLine, travel } from "../edits/undo.js";
import { commandLine, runEx } from "../ex/run.js";
import { keysToText, textToKeys } from "../input/keys.js";
import { readCharacter, readLiteral } from "../input/prompt.js";
import { lineBelow } from "../motions/motions.js";
import { placeLine, scroll, scrollHalf } from "../motions/screen.js";
import { textOf } from "../registers.js";
import { strings } from "../strings.js";
import { fail, table } from "../task.js";
import { indentOf, nextCol, repeat } from "../text/characters.js";
import { at, type Pos, region } from "../text/position.js";
import type { Vim } from "../vim.js";
import { foldCommand, windowCommand } from "../windows.js";
import { operate, selectExtent } from "./operate.js";
import { noteChange } from "./reading.js";
import { type Command, reselect, toggleVisual } from "./visual.js";

/** An operator and its motion, in one key. */
const SHORTHANDS = table({ "x <Del>": "dl", X: "dh", D: "d$", C: "c$", s: "cl", S: "cc", Y: "yy" });
/** The editor's commands that other extras define. */
const EDITOR_COMMANDS = table({
  "gd <C-]>": "goToDefinition", "K": "showHover", "]d": "nextDiagnostic", "[d": "previousDiagnostic",
  "]c": "nextChange", "[c": "previousChange",
});

const repeatable = (command: Command): Command => (vim, args) => {
  noteChange(vim, args, vim.input.log);
  return command(vim, args);
};

const inserting = (place: (vim: Vim) => Pos) => repeatable((vim, { count, name }) => {
  vim.cursor = place(vim);
  return insert(vim, { count, mode: name === "R" ? "replace" : "insert" });
});

/** So many characters from the cursor on, or as many as there are. */
function charactersAhead({ line, cursor }: Vim, count: number): { end: Pos; isShort: boolean } {
  let { col } = cursor;
  for (; count > 0 && col < line.length; count--) col = nextCol(line, col);
  return { end: at(cursor.line, col), isShort: count > 0 };
}

const replace: Command = function* (vim, args) {
  const given = yield* readCharacter(vim);
  const char = given === "\x16" ? yield* readLiteral(vim) : given;
  const { text, cursor } = vim;
  const { end, isShort } = charactersAhead(vim, args.count);
  if (isShort) fail();
  noteChange(vim, args, vim.input.log);
  if (given === "\t") {
    vim.input.play(["<Esc>"]);
    vim.input.play(["<Tab>"], { times: args.count });
    return yield* insert(vim, { mode: "replace" });
  }
  const isBreak = given === "\r" || given === "\n";
  vim.cursor = text.replace(cursor, end, isBreak ? "" : repeat(char, args.count));
  vim.input.lastPress = undefined;
  const typist = new Typist(vim);
  if (isBreak) typist.newline();
  typist.stepBack();
  text.marks.bracket(cursor, vim.cursor);
};

const repeatChange: Command = (vim, { count, hasCount, register }) => {
  const last = vim.lastChange ?? fail();
  // Each repeat of `"1p` takes the next older deletion.
  const name = register ?? last.register?.replace(/[1-8]/, (digit) => String(Number(digit) + 1));
  const times = hasCount && !last.extent ? count : last.hasCount && last.count;
  if (last.extent) selectExtent(vim, vim.repeatedExtent = last.extent);
  vim.input.play([...name ? ['"', name] : [], ...times ? String(times) : "", ...last.keys]);
};

const record: Command = function* (vim) {
  const { input, registers } = vim;
  if (input.recording) {
    const { register, keys } = input.recording;
    const macro = keysToText(input.lastPress ? keys.slice(0, -1) : keys);
    registers.set(register, { shape: "char", lines: macro.split("\n") });
    return void (input.recording = undefined);
  }
  const register = yield* input.next();
  input.recording = /^[a-zA-Z\d"]$/.test(register) ? { register, keys: [] } : fail();
};

const playMacro: Command = function* (vim, { count }) {
  const key = yield* vim.input.next();
  const name = vim.lastMacro = key === "@" ? vim.lastMacro ?? fail() : key;
  const text = textOf((yield* vim.registers.read(name)) ?? fail());
  vim.input.play(name === ":" ? [":", ...text, "<CR>"] : textToKeys(text), { times: count, remaps: name !== ":" });
};

/** These work in visual mode too. */
export const SHARED_COMMANDS = table<Command>({
  "v V <C-v> <C-q>": toggleVisual,
  "gv": reselect,
  "q": record,
  "@": playMacro,
  *"m"(vim) {
    const name = yield* vim.input.next();
    vim.text.marks.named.set(/^[a-zA-Z[\]'`]$/.test(name) ? name.replace("`", "'") : fail(), vim.cursor);
  },
  "<C-e> <C-y>": (vim, { name, count }) => scroll(vim, name === "<C-e>" ? 1 : -1, count, "row"),
  "<C-f> <PageDown>": (vim, { count }) => scroll(vim, 1, count, "page"),
  "<C-b> <PageUp>": (vim, { count }) => scroll(vim, -1, count, "page"),
  "<C-d> <C-u>": (vim, args) => vim.goToLine(lineBelow(vim, scrollHalf(vim, args.name === "<C-d>" ? 1 : -1, args))),
  "zt z<CR>": (vim, args) => placeLine(vim, args, "start", args.name !== "zt"),
  "zz z.": (vim, args) => placeLine(vim, args, "center", args.name !== "zz"),
  "zb z-": (vim, args) => placeLine(vim, args, "end", args.name !== "zb"),
  "zh zl"({ view }, { name, count }) {
    view.hscroll = Math.max(0, view.hscroll + (name === "zl" ? count : -count));
  },
  "zo zO zv zc zC za zA zR zr zM zm": (vim, { name }) => foldCommand(vim, name),
  *"<C-w>"(vim, args) {
    vim.endVisual();
    windowCommand(vim, yield* vim.input.next(), args);
  },
});

export const NORMAL_COMMANDS = table<Command>({
  [[...OPERATORS.keys()].join(" ")]: (vim, args) => operate(vim, args.name, args),
  [[...SHORTHANDS.keys()].join(" ")](vim, args) {
    const [operator, motion] = SHORTHANDS.get(args.name)!;
    vim.input.log = [operator!];
    vim.input.play([motion!]);
    return operate(vim, operator!, args);
  },
  [[...EDITOR_COMMANDS.keys()].join(" ")](vim, { name }) {
    vim.noteJump();
    vim.natively(() => vim.runCommand(EDITOR_COMMANDS.get(name)!));
  },
  "i <Insert> R": inserting(({ cursor }) => cursor),
  "a": inserting(({ text, cursor }) => text.behind(cursor)),
  "A": inserting(({ text, cursor }) => text.endOf(cursor.line)),
  "I": inserting(({ line, cursor }) => at(cursor.line, indentOf(line).length)),
  "gI": inserting(({ cursor }) => at(cursor.line)),
  "gi"(vim, args) {
    vim.input.log = ["i"];
    return inserting(({ text, cursor }) => text.clamp(text.marks.named.get("^") ?? cursor, true))(vim, args);
  },
  "o O": repeatable((vim, { name, count }) => openLine(vim, name === "o", count)),
  "p P gp gP ]p [p ]P [P": repeatable(function* (vim, { name, register, count }) {
    const how = { count, isAfter: /^[g\]]?p/.test(name), goesBehind: name[0] === "g", fitsIndent: /[[\]]/.test(name) };
    put(vim, yield* clipToPut(vim, register), how);
  }),
  "J gJ"(vim, args) {
    const { cursor: { line }, text } = vim;
    if (line === text.count && args.count <= 2) fail();
    const last = Math.min(line + Math.max(1, args.count - 1), text.count);
    noteChange(vim, { ...args, count: last - line + 1, hasCount: true }, vim.input.log);
    join(vim, line, last, args.name === "J");
  },
  "r": replace,
  "~"(vim, args) {
    if (!vim.line) fail();
    noteChange(vim, args, vim.input.log);
    const { end } = charactersAhead(vim, args.count);
    changeCase(vim, region("char", vim.cursor, end), { name: "g~" });
    vim.cursor = end;
  },
  "<C-a> <C-x>": repeatable((vim, { name, count }) => addAtCursor(vim, name === "<C-a>" ? count : -count)),
  "u <C-r>": (vim, { name, count }) => travel(vim, name === "u" ? "undo" : "redo", count),
  "U": restoreLine,
  ".": repeatChange,
  "<C-o> <Tab>"(vim, { name, count }) {
    vim.cursor = vim.text.marks.walkJumps(vim.cursor, name === "<Tab>" ? count : -count) ?? fail();
  },
  "g; g,"(vim, { name, count }) {
    vim.cursor = vim.text.marks.walkChanges(name === "g," ? count : -count) ?? fail(strings.noChanges);
  },
  ":": (vim, { count, hasCount }) => commandLine(vim, !hasCount ? "" : count > 1 ? `.,.+${count - 1}` : "."),
  "&": (vim) => runEx(vim, "s"),
  "g&": (vim) => runEx(vim, "%s//~/&"),
  "ZZ": (vim) => runEx(vim, "x"),
  "ZQ": (vim) => runEx(vim, "q!"),
  "<C-g>": (vim) => vim.say(strings.where(vim.text.buffer.name, vim.cursor.line, vim.text.count)),
  "ga"(vim) {
    const codes = [...vim.text.charAt(vim.cursor)].map((char) => `<${char}> U+${char.codePointAt(0)!.toString(16)}`);
    vim.say(codes.join(" "));
  },
  "<Esc> <C-c>"(vim) {
    vim.suspended = undefined;
    vim.passKey();
  },
});
