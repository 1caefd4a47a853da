// Every command of the command line. In a name, a colon follows the least that may be typed of it.

import type { TextBuffer } from "../../../index.js";
import { travel } from "../edits/undo.js";
import { textOf } from "../registers.js";
import { strings } from "../strings.js";
import { fail, table } from "../task.js";
import { at } from "../text/position.js";
import type { Vim } from "../vim.js";
import { arrange, quit, split, windowCommand, write } from "../windows.js";
import { global, normal } from "./global.js";
import { align, copyOrMove, deleteOrYank, joinLines, putLines, shift, sort } from "./lines.js";
import { SETTING_COMMANDS } from "./settings.js";
import { substitute } from "./substitute.js";
import type { ExCommand } from "./types.js";

const NO_COUNT = { count: 1, hasCount: false };
/** How much of a register or a line is listed. */
const SHOWN = 60;

function bufferNamed({ editor }: Vim, name: string): TextBuffer {
  const { buffers } = editor;
  const found = /^\d+$/.test(name) ? buffers[Number(name) - 1] : buffers.find((it) => it.name.includes(name));
  return editor.getBuffer(name) ?? found ?? fail(strings.noBuffer(name));
}

function show(vim: Vim, buffer: TextBuffer): void {
  arrange(vim, (view) => void (view.buffer = buffer));
}

function shown(text: string): string {
  return text.slice(0, SHOWN).replace(/[^ -\uffff]/g, (char) => `^${String.fromCharCode(char.charCodeAt(0) + 64)}`);
}

/** Of names that start alike, the first wins. */
export const EX_COMMANDS = table<ExCommand>({
  "s:ubstitute &: ~:": substitute,
  "g:lobal v:global": global,
  "norm:al": normal,
  "d:elete y:ank": deleteOrYank,
  ">: <:": shift,
  "j:oin": joinLines,
  "pu:t": putLines,
  "co:py t: m:ove": copyOrMove,
  "le:ft ri:ght ce:nter": align,
  "sor:t": sort,
  "u:ndo red:o": (vim, { name }) => travel(vim, name === "undo" ? "undo" : "redo", 1),
  "p:rint": (vim, { last }) => vim.goToLine(last),
  "=:": (vim, { last, given }) => vim.say(String(given ? last : vim.text.count)),
  "ma:rk k:"({ text }, { source, last }) {
    text.marks.named.set(source.take(/^\s*([a-zA-Z])/)?.[1] ?? fail(), at(last));
  },
  "delm:arks"({ text: { marks: { named } } }, { source, hasBang }) {
    for (const name of hasBang ? "abcdefghijklmnopqrstuvwxyz" : source.takeArgument()) named.delete(name);
  },
  "marks:"(vim) {
    const marks = [...vim.text.marks.named].filter(([, { line }]) => line <= vim.text.count);
    vim.say(marks.map(([name, { line }]) => `${name}  ${line}  ${shown(vim.text.line(line))}`).join("\n"));
  },
  "reg:isters di:splay"(vim, { source }) {
    const names = source.takeArgument();
    const held = [...vim.registers.held].filter(([name]) => !names || names.includes(name)).sort();
    vim.say(held.map(([name, clip]) => `"${name}  ${shown(textOf(clip))}`).join("\n"));
  },
  "noh:lsearch": (vim) => void (vim.search.isShown = false),
  "star:tinsert": (vim, { hasBang }) => vim.input.play([hasBang ? "A" : "i"]),

  ...Object.fromEntries(SETTING_COMMANDS),

  *"w:rite up:date wa:ll wq: wqa:ll x:it xa:ll"(vim, { name, source }) {
    const quits = /^(wq|x)/.test(name);
    const fileName = source.takeArgument().trim();
    if (name[0] === "w" || vim.text.buffer.isModified) yield* write(vim, fileName, quits);
    if (quits) quit(vim, true, name.endsWith("all"));
  },
  "q:uit qa:ll quita:ll": (vim, { name, hasBang }) => quit(vim, hasBang, name !== "quit"),
  "sp:lit vs:plit"(vim, { name, source }) {
    const given = source.takeArgument().trim();
    split(vim, name === "vsplit", given ? bufferNamed(vim, given) : undefined);
  },
  "clo:se on:ly": (vim, { name }) => windowCommand(vim, name[0]!, NO_COUNT),
  "winc:md": (vim, { source }) => windowCommand(vim, source.take(/^\s*(\S)/)?.[1] ?? fail(), NO_COUNT),
  "b:uffer e:dit": (vim, { source }) => show(vim, bufferNamed(vim, source.takeArgument().trim() || fail())),
  "bn:ext bp:revious bN:ext"(vim, { name }) {
    const { buffers } = vim.editor;
    show(vim, buffers.at((buffers.indexOf(vim.text.buffer) + (name === "bnext" ? 1 : -1)) % buffers.length)!);
  },
  "ls: buffers:": (vim) => vim.say(vim.editor.buffers.map(({ name }, index) => `${index + 1}  "${name}"`).join("\n")),
  // Runs one of the editor's own commands, so that a mapping can reach it.
  "Run:": (vim, { source }) => void vim.natively(() => vim.runCommand(source.takeArgument().trim() || fail())),
});
