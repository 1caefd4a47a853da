// `glyphrow/table`: CSV and TSV shown as a table, and still edited as text.

import type { Editor, TextBuffer } from "../../index.js";
import { argumentError, check, Lifetime } from "../../kit/index.js";
import { hookClipboard } from "./clipboard.js";
import { defineCommands } from "./commands.js";
import { showTable } from "./display.js";
import { doubtsAbout, problemOf, type TableProblem, tellProblems } from "./problems.js";
import { Sheet } from "./sheet.js";

export type { TableProblem };

export interface TableOptions {
  /** Default: `editor.buffer`. */
  buffer?: TextBuffer;
  /** The one character between cells. Without it, a `sep=` line or the text tells: a comma, semicolon, tab or pipe. */
  delimiter?: string;
}

/** What it answers is of the text as it is then. Once it is stopped, its promises reject with the code "dead". */
export interface Table {
  /** The one that was given, or else the one that the text now tells. */
  readonly delimiter: string;
  /** The cells of a record, unquoted. The header is record 0; a title and blank rows are none. Null past the last. */
  record(index: number): Promise<string[] | null>;
  /** What is doubtful in all of the text, such as a quote that never closes, from the top. */
  problems(): Promise<TableProblem[]>;
  /** Shows the text as it was shown before. */
  stop(): void;
}

const enabled = new WeakMap<TextBuffer, Lifetime>();

/** Shows a buffer as a table, and adds the keys and commands to edit one. It stops an earlier one there. */
export function enableTable(editor: Editor, options: TableOptions = {}): Table {
  check("editor", "editor", editor);
  const { delimiter } = check("object", "options", options);
  if (delimiter !== undefined && !/^[^"\r\n\ud800-\udfff]$/.test(check("string", "options.delimiter", delimiter))) {
    throw argumentError("options.delimiter", "one character, and no quote or line break", delimiter);
  }
  const lifetime = new Lifetime(editor, { buffer: options.buffer });
  enabled.get(lifetime.buffer)?.end();
  enabled.set(lifetime.buffer, lifetime);

  const sheet = new Sheet(lifetime, delimiter);
  const refresh = showTable(lifetime, sheet);
  defineCommands(lifetime, sheet);
  hookClipboard(lifetime, sheet);
  const tell = tellProblems(lifetime, sheet);
  sheet.onFault = tell;
  sheet.onRead = () => {
    refresh();
    tell();
  };
  return {
    get delimiter() {
      return sheet.dialect.delimiter;
    },
    async record(index) {
      return sheet.record(check("amount", "index", check("integer", "index", index)));
    },
    problems: () => sheet.whenRead(() => doubtsAbout(sheet).map((doubt) => problemOf(sheet, doubt))),
    stop: lifetime.end,
  };
}
