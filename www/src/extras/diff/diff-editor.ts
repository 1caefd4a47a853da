import { createEditor, type Editor, type EditorOptions } from "../../index.js";
import { argumentError, check, type Expected, Lifetime } from "../../kit/index.js";
import type { CodeOptions } from "../code/index.js";
import { placeOf } from "./chunks.js";
import { Comparer } from "./compare.js";
import { Comparison } from "./comparison.js";
import { MODIFIED, ORIGINAL, type Side } from "./hunks.js";
import type { RemovedParts } from "./removed.js";
import { Review } from "./review.js";
import { STRINGS } from "./strings.js";
import type { Chunk, DiffEditor, DiffOptions, DiffSettings } from "./types.js";
import { Windows } from "./windows.js";

type Settings = Required<DiffSettings>;

function checkContext(name: string, lines: number): void {
  if (check("integer", name, lines) < 1) throw argumentError(name, "1 or more", lines);
}

const SETTINGS: { [Name in keyof Settings]: [initial: Settings[Name], expected: Expected] } = {
  layout: ["split", { oneOf: ["split", "unified"] }],
  collapseUnchanged: [false, "boolean"],
  contextLines: [3, checkContext],
  chunkButtons: [true, "boolean"],
  ignoreWhitespace: [false, "boolean"],
  ignoreLineEndings: [false, "boolean"],
};

/**
 * Makes an editor that shows what differs between two texts, of which the modified one can be edited. It resolves once
 * they have been compared.
 *
 * @example
 * const diff = await createDiffEditor(host, { original, modified, fileName: "cart.ts", collapseUnchanged: true });
 * for (const chunk of await diff.chunks()) diff.revert(chunk);
 */
export async function createDiffEditor(host: HTMLElement, options: DiffOptions): Promise<DiffEditor> {
  check("element", "host", host);
  const { original, modified, ...others } = check("object", "options", options);
  check("string", "options.original", original);
  check("string", "options.modified", modified);
  const rest: Record<string, unknown> = others;
  const settings = Object.fromEntries(Object.entries(SETTINGS).map(([name, [initial, expected]]) => {
    const { [name]: given = initial } = rest;
    delete rest[name];
    return [name, check(expected, `options.${name}`, given)];
  })) as Settings;

  const loading = Comparer.shared();
  loading.catch(() => {}); // It is awaited once there is an editor to take away again.
  const code = needsCode(options) ? await import("../code/index.js") : undefined;
  const defined = Object.entries(rest).filter(([, value]) => value !== undefined);
  const given = { label: STRINGS.label, ...Object.fromEntries(defined), value: modified };
  const editor = code ? await code.createCodeEditor(host, { folding: false, stickyScroll: false, ...given })
    : await createEditor(host, { displayLineNumbers: true, ...given });
  try {
    editor.buffer.name = "modified";
    const buffer = editor.createBuffer("original", original);
    buffer.set({ readOnly: true });
    // A grammar that cannot be fetched is told of once, for the modified text.
    code?.setLanguage(editor, options.language ?? code.getLanguage(editor), { buffer }).catch(() => {});
    const colour = code && ((text: string) => code.highlightCode(editor, text, code.getLanguage(editor, { buffer })));
    return await compareIn(editor, await loading, settings, colour);
  } catch (error) {
    editor.destroy();
    throw error;
  }
}

/** A record, so that the compiler asks for each new one. */
const CODE_OPTIONS: Record<Exclude<keyof CodeOptions, keyof EditorOptions>, 1> = {
  language: 1, fileName: 1, lineNumbers: 1, currentLine: 1, matchBrackets: 1, folding: 1, selectionMatches: 1,
  wordCompletion: 1, goToLine: 1, stickyScroll: 1, scrollBarMarks: 1, detectIndent: 1, minimap: 1,
};

/** The code editor is loaded only for what a plain one cannot do. */
function needsCode(options: DiffOptions): boolean {
  const { theme = "auto" } = options;
  const isPlainTheme = typeof theme === "string" ? ["auto", "light", "dark"].includes(theme)
    : !["colors", "tokenColors", "settings"].some((key) => key in Object(theme));
  return !isPlainTheme || Object.keys(CODE_OPTIONS).some((name) => options[name as keyof DiffOptions] !== undefined);
}

async function compareIn(editor: Editor, comparer: Comparer, settings: Settings, colour: RemovedParts["colour"]) {
  const buffers = [editor.getBuffer("original")!, editor.buffer] as const;
  const lifetime = new Lifetime(editor, { buffer: buffers[ORIGINAL] });
  const comparison = new Comparison(lifetime, comparer, buffers, { ...settings });
  await comparison.settled();
  const windows = new Windows(lifetime, buffers);
  const review = new Review(lifetime, buffers, comparison, colour);
  const take = (side: Side, chunk: Chunk) => {
    comparison.checkLive();
    review.take(side, placeOf(chunk, buffers));
  };
  const diff = {
    editor,
    original: buffers[ORIGINAL],
    modified: buffers[MODIFIED],
    chunks: () => comparison.chunks(),
    revert: (chunk: Chunk) => take(MODIFIED, chunk),
    accept: (chunk: Chunk) => take(ORIGINAL, chunk),
    destroy: () => editor.destroy(),
  } as DiffEditor;

  const fold = () => review.folds.reset(settings.collapseUnchanged ? settings.contextLines : undefined);
  const recompare = () => comparison.options = { ...settings };
  const effects: Record<keyof Settings, () => unknown> = {
    layout: () => windows.layout = settings.layout,
    collapseUnchanged: fold, contextLines: fold, ignoreWhitespace: recompare, ignoreLineEndings: recompare,
    chunkButtons: () => review.hasButtons = settings.chunkButtons,
  };
  for (const name of Object.keys(SETTINGS) as (keyof Settings)[]) {
    Object.defineProperty(diff, name, {
      enumerable: true,
      get: () => name === "layout" && !lifetime.ended ? windows.layout : settings[name],
      set(value: unknown) {
        comparison.checkLive();
        Object.assign(settings, { [name]: check(SETTINGS[name][1], name, value) });
        effects[name]();
        review.repaint();
      },
    });
  }
  for (const name of ["layout", "collapseUnchanged", "chunkButtons"] as const) effects[name]();
  lifetime.add(editor.defineCommand("collapseUnchanged", () => void (diff.collapseUnchanged = true)));
  lifetime.add(editor.defineCommand("toggleDiffLayout", () => {
    diff.layout = diff.layout === "split" ? "unified" : "split";
  }));
  return diff;
}
