// What a code editor has switched on, each with an option.

import type { Editor, Settings } from "../../../index.js";
import { check, Lifetime } from "../../../kit/index.js";
import { keepQuietInLiterals } from "../../completion/index.js";
import { highlightCurrentLine } from "../../current-line/index.js";
import { enableFolding } from "../../folding/index.js";
import { enableParens } from "../../parens/index.js";
import { detectIndent } from "../rules/indent-style.js";
import { showMinimap } from "./minimap.js";
import { markOccurrences } from "./occurrences.js";
import { markScrollBars } from "./scroll-marks.js";
import { holdScopes } from "./sticky.js";
import { completeWords } from "./words.js";

/** All are on unless they are set to false, but for `minimap`. */
export interface AidOptions {
  lineNumbers?: boolean;
  /** The caret's line is highlighted. */
  currentLine?: boolean;
  /** The bracket beside the caret and its partner are highlighted. */
  matchBrackets?: boolean;
  /** A bracket, a quote or a start tag brings its partner. */
  closeBrackets?: boolean;
  folding?: boolean;
  indentGuides?: boolean;
  /** Other occurrences of the selected text are highlighted. */
  selectionMatches?: boolean;
  /** The words of the text are suggested where no other source has an answer. */
  wordCompletion?: boolean;
  /** Ctrl+G asks for a line to go to. */
  goToLine?: boolean;
  /** The first lines of the enclosing blocks stay at the top. */
  stickyScroll?: boolean;
  /** The scroll bar shows where the find bar's matches and the diagnostics are. */
  scrollBarMarks?: boolean;
  /** `tabWidth` and `indentTabsMode` are told from the text, unless the page sets them. */
  detectIndent?: boolean;
  /** A small picture of the text stands beside the scroll bar. Default: false. */
  minimap?: boolean;
}

type Options = AidOptions & Partial<Settings>;

const DEFAULTS: Required<AidOptions> = {
  lineNumbers: true, currentLine: true, matchBrackets: true, closeBrackets: true, folding: true, indentGuides: true,
  selectionMatches: true, wordCompletion: true, goToLine: true, stickyScroll: true, scrollBarMarks: true,
  detectIndent: true, minimap: false,
};

function aidsIn(options: AidOptions): Required<AidOptions> {
  const entries = Object.entries(DEFAULTS).map(([name, usual]) => {
    const { [name as keyof AidOptions]: given = usual } = options;
    return [name, check("boolean", `options.${name}`, given)];
  });
  return Object.fromEntries(entries) as Required<AidOptions>;
}

/** Checks the aids' options, and returns the others for `createEditor`, with the settings that the aids call for. */
export function withAidSettings<T extends Options>(options: T): Omit<T, keyof AidOptions> {
  const { lineNumbers, closeBrackets, indentGuides } = aidsIn(options);
  const others = Object.entries(options).filter(([name, value]) => !(name in DEFAULTS) && value !== undefined);
  const settings: Partial<Settings> = {
    displayLineNumbers: lineNumbers, closeBrackets, indentGuides, truncateLines: true, leftFringeWidth: 12,
    // The scroll bar tells that lines go on, and the left fringe is for diagnostics.
    fringeIndicators: { truncation: null },
  };
  return { ...settings, ...Object.fromEntries(others) } as Omit<T, keyof AidOptions>;
}

/** They end with the editor. */
export function enableAids(editor: Editor, options: Options): void {
  const [aids, lifetime] = [aidsIn(options), new Lifetime(editor)];
  keepQuietInLiterals(editor);
  if (aids.detectIndent) detectIndent(lifetime, options);
  if (aids.currentLine) highlightCurrentLine(editor);
  if (aids.matchBrackets) enableParens(editor, { blink: false });
  if (aids.folding) enableFolding(editor, { arrows: "gutter" });
  if (aids.selectionMatches) markOccurrences(lifetime);
  if (aids.wordCompletion) completeWords(editor);
  if (!aids.goToLine) editor.addKeymap({ "Ctrl+G": null });
  if (aids.stickyScroll) holdScopes(lifetime);
  if (aids.scrollBarMarks) markScrollBars(lifetime);
  if (aids.minimap) showMinimap(lifetime);
}
