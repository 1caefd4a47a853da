// Type a few letters, or "Math.", or press Ctrl+Space. Rest the pointer on a wavy line, or press F8 to go to the next.
// Both kinds of source may answer late, as a language server would: what is out of date by then is dropped.

import { parser } from "@lezer/javascript";
import { createEditor } from "glyphrow";
import { addCompletion } from "glyphrow/completion";
import { addLinter } from "glyphrow/diagnostics";
import type { Diagnostic } from "glyphrow/diagnostics";
import { highlight } from "glyphrow/lezer";
import value from "../samples/cart.txt";
import { analyse } from "./analyse.js";

const MATH = Object.getOwnPropertyNames(Math).map(
  (label) => ({
    label,
    detail: typeof Reflect.get(Math, label),
  }),
);

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    value,
    label: "JavaScript with completion",
    mode: "javascript",
    leftFringeWidth: 16,
    displayLineNumbers: true,
  });
  const { buffer } = editor;
  const highlighter = highlight(editor, parser);

  async function nodes(name: string) {
    const found: { start: number; end: number }[] = [];
    (await highlighter.syntaxTree())?.iterate({
      enter({ type, from: start, to: end }) {
        if (type.name === name) found.push({ start, end });
      },
    });
    return found;
  }

  addCompletion(editor, async ({ pos, word }) => {
    const line = buffer.lineStart(buffer.lineAt(pos));
    const before = buffer.slice(line, pos - word.length);
    if (before.endsWith("Math.")) return { items: MATH };
    if (/\.$|\/\//.test(before)) return null;
    const names = (await nodes("VariableDefinition"))
      .filter(({ end }) => end !== pos)
      .map(({ start, end }) => buffer.slice(start, end));
    return { items: [...new Set(names), "Math"] };
  }, { triggerCharacters: ["."] });

  addLinter(editor, async () =>
    (await nodes("⚠")).map((range) =>
      ({ ...range, message: "Syntax error" })));
  addLinter(editor, () =>
    analyse(buffer.text).problems.map(
      (problem): Diagnostic =>
        ({ ...problem, severity: problem.level })));
  return editor;
}
