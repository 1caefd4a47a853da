// `:set`, mappings and abbreviations.

import type { Settings, TextBuffer } from "../../../index.js";
import type { MapMode } from "../input/input.js";
import { parseKeys } from "../input/keys.js";
import { DEFAULT_OPTIONS } from "../options.js";
import { strings } from "../strings.js";
import { fail, table } from "../task.js";
import type { Vim } from "../vim.js";
import type { ExCommand } from "./types.js";

type Value = boolean | number | string;

const SHORT_NAMES = new Map(Object.entries({
  ai: "autoindent", cb: "clipboard", et: "expandtab", gd: "gdefault", hls: "hlsearch", ic: "ignorecase",
  is: "incsearch", js: "joinspaces", nf: "nrformats", nu: "number", rnu: "relativenumber", sb: "splitbelow",
  scs: "smartcase", sol: "startofline", spr: "splitright", sw: "shiftwidth", tm: "timeoutlen", ts: "tabstop",
  tw: "textwidth", ws: "wrapscan",
}));
const MAX_TAB_WIDTH = 100;

/** The options that are settings of the buffer. */
const OF_BUFFER = new Map<string, [(buffer: TextBuffer) => Value, (value: Value) => Partial<Settings>]>([
  ["expandtab", [(buffer) => !buffer.get("indentTabsMode"), (value) => ({ indentTabsMode: !value })]],
  ["wrap", [(buffer) => !buffer.get("truncateLines"), (value) => ({ truncateLines: !value })]],
  ["number", [(buffer) => !!buffer.get("displayLineNumbers"), (value) => ({ displayLineNumbers: !!value })]],
  ["relativenumber", [
    (buffer) => buffer.get("displayLineNumbers") === "relative",
    (value) => ({ displayLineNumbers: value ? "relative" : true }),
  ]],
  ["tabstop", [
    (buffer) => buffer.get("tabWidth"),
    (value) => ({ tabWidth: +value > 0 && +value <= MAX_TAB_WIDTH ? +value : fail(strings.badArgument(`${value}`)) }),
  ]],
]);

function setOne(vim: Vim, word: string): void {
  const options: Record<string, Value> = vim.options;
  const [, prefix, given = "", suffix, text] = /^(no|inv)?([a-z]+)([!?&]|[=:](.*))?$/.exec(word) ?? [];
  const name = SHORT_NAMES.get(given) ?? given;
  const [read, settingsFor] = OF_BUFFER.get(name) ?? [];
  if (!read && !Object.hasOwn(options, name)) fail(strings.unknownOption(word));
  const old = read?.(vim.text.buffer) ?? options[name]!;
  const isFlag = typeof old === "boolean";
  const asks = suffix === "?" || (!isFlag && !suffix && !prefix);
  if (asks) return vim.say(isFlag ? (old ? "" : "no") + name : `${name}=${old}`);
  let value: Value;
  if (suffix === "&") value = (DEFAULT_OPTIONS as Record<string, Value>)[name] ?? old;
  else if (isFlag && text === undefined) value = suffix === "!" || prefix === "inv" ? !old : !prefix;
  else if (typeof old === "string" && text !== undefined) value = text;
  else value = !isFlag && /^\d{1,6}$/.test(text ?? "") ? Number(text) : fail(strings.badArgument(word));
  if (settingsFor) vim.configure(settingsFor(value));
  else options[name] = value;
}

const set: ExCommand = (vim, { source }) => {
  for (const word of source.takeArgument().replace(/\s".*/, "").split(/\s+/).filter(Boolean)) setOne(vim, word);
};

/** Only the leader: there is no Vim script. */
const letLeader: ExCommand = (vim, { source }) => {
  const found = source.take(/^\s*(?:g:)?mapleader\s*=\s*(["'])(.+?)\1/) ?? fail(strings.badArgument(source.rest));
  vim.leader = found[2]!.replace(/^\\(?=.)/, "");
};

/** `:map`, `:nnoremap`, `:iunmap`, `:mapclear` and all their kin. */
const map: ExCommand = (vim, { name, hasBang, source }) => {
  const { input, leader } = vim;
  const [, letter, kind, clears] = /^([nvxoic]??)(nore|un)?map(clear)?$/.exec(name)!;
  const modes = [...letter?.replace("v", "x") || (hasBang ? "ic" : "nxo")] as MapMode[];
  const [, left = "", right] = /^(?:<(?:silent|buffer|nowait)>\s*)*(\S*)\s*(.*)/is.exec(source.takeArgument())!;
  if (/^<expr>/i.test(left)) fail(strings.badArgument(left));
  const from = parseKeys(left, leader);
  const own = input.mappings.filter(({ mode }) => modes.includes(mode));
  const same = clears ? own : own.filter((mapping) => mapping.from.join("\n") === from.join("\n"));
  if (!clears && kind !== "un" && !right) {
    const listed = (left ? same : own).map((each) => `${each.mode}  ${each.from.join("")}  ${each.to.join("")}`);
    return vim.say(listed.join("\n") || strings.noMapping);
  }
  if (!clears && (from.length === 0 || (kind === "un" && same.length === 0))) fail(strings.noMapping);
  input.mappings = input.mappings.filter((mapping) => !same.includes(mapping));
  if (clears || kind === "un") return;
  const to = parseKeys(right!.replace(/<cmd>/gi, ":"), leader);
  input.mappings.push(...modes.map((mode) => ({ mode, from, to, remaps: kind !== "nore" })));
};

const abbreviate: ExCommand = (vim, { name, source }) => {
  const [, word = "", text] = /^(\S*)\s*(.*)/s.exec(source.takeArgument())!;
  if (name === "abclear") vim.abbreviations.clear();
  else if (name.includes("una")) vim.abbreviations.delete(word);
  else vim.abbreviations.set(word, parseKeys(text || fail(strings.badArgument(word)), vim.leader));
};

export const SETTING_COMMANDS = table<ExCommand>({
  "se:t setl:ocal setg:lobal": set,
  "let:": letLeader,
  "map: nm:ap vm:ap xm:ap om:ap im:ap cm:ap no:remap nn:oremap vn:oremap xn:oremap ono:remap ino:remap cno:remap": map,
  "unm:ap nun:map vu:nmap xu:nmap ou:nmap iu:nmap cu:nmap": map,
  "mapc:lear nmapc:lear vmapc:lear xmapc:lear omapc:lear imapc:lear cmapc:lear": map,
  "ab:breviate ia:bbrev inorea:bbrev una:bbreviate iuna:bbrev abc:lear": abbreviate,
});
