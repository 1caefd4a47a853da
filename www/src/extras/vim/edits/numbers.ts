// Ctrl+A and Ctrl+X.

import { fail } from "../task.js";
import { at, type Region } from "../text/position.js";
import type { Vim } from "../vim.js";
import { rewrite } from "./operators.js";

function numbersOf({ options: { nrformats } }: Vim): RegExp {
  const kinds = { hex: "0[xX][\\da-fA-F]+", bin: "0[bB][01]+", octal: "0[0-7]+(?!\\d)" };
  const given = Object.entries(kinds).map(([name, pattern]) => `(${nrformats.includes(name) ? pattern : "(?!)"})`);
  return new RegExp(`${given.join("|")}|-?\\d+`, "g");
}

/** It keeps the number's base, case and leading zeros. */
function added([number, hex, binary, octal]: RegExpExecArray, amount: number): string {
  if (hex ?? binary ?? octal) {
    const [prefix, digits] = octal ? ["0", number.slice(1)] : [number.slice(0, 2), number.slice(2)];
    const value = BigInt.asUintN(64, BigInt(octal ? `0o${digits}` : number) + BigInt(amount));
    const text = value.toString(hex ? 16 : binary ? 2 : 8).padStart(digits.length, "0");
    return prefix + (/[A-FX]\d*$/.test(number) ? text.toUpperCase() : text);
  }
  const [value, digits] = [BigInt(number) + BigInt(amount), number.replace("-", "")];
  const text = String(value < 0 ? -value : value);
  return (value < 0 ? "-" : "") + text.padStart(digits.startsWith("0") ? digits.length : 0, "0");
}

export function addAtCursor(vim: Vim, amount: number): void {
  const { line, cursor, text } = vim;
  const found = [...line.matchAll(numbersOf(vim))].find(({ 0: number, index }) => index + number.length > cursor.col);
  if (!found) {
    text.touch(cursor);
    fail();
  }
  const start = at(cursor.line, found.index);
  const end = text.replace(start, at(cursor.line, found.index + found[0].length), added(found, amount));
  vim.cursor = at(cursor.line, end.col - 1);
  text.marks.bracket(start, end);
}

/** With `counts`, each number gets `amount` more than the one before. */
export function addInRegion(vim: Vim, region: Region, amount: number, counts: boolean): void {
  let done = 0;
  rewrite(vim, region, (part) => {
    const found = numbersOf(vim).exec(part);
    if (!found) return part;
    done++;
    const number = added(found, counts ? done * amount : amount);
    return part.slice(0, found.index) + number + part.slice(found.index + found[0].length);
  });
}
