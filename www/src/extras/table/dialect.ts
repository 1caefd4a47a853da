// Tells from the start of a text what separates its cells, and which row is its header.

import { type Cell, cellsOf, isBlank, isQuoted, type Syntax } from "./cells.js";
import { isNumber } from "./numbers.js";
import { type Row, rowsOf } from "./rows.js";
import { strings } from "./strings.js";

export const MAX_COLUMNS = 10_000;
const DELIMITERS = [",", "\t", ";", "|"];
const MAX_ROWS = 100;
const SEP_LINE = /^(?:sep=([^"\r\n])|"sep=([^"\r\n])")[,;\t|]*\r?(?:\n|$)/i;
/** A comma that is not between two digits. */
const PLAIN_COMMA = /(?<!\d),|,(?!\d)/;

export interface Dialect extends Syntax {
  /** Where the header starts: after a byte order mark, a `sep=` line, a title and empty rows. */
  origin: number;
  /** Each row ends with a delimiter that starts no cell. */
  endsWithDelimiter: boolean;
  doubts: Doubt[];
}

/** What a person should be told about a place. A `minor` one is only listed. */
export interface Doubt {
  pos: number;
  describe(line: number): string;
  isMinor?: boolean;
}

interface SampleRow extends Row {
  cells: Cell[];
  /** How many of them are not empty. */
  filled: number;
  followsBlank: boolean;
}

/** `sample` is the start of the text, or with `isWhole` all of it. */
export function dialectOf(sample: string, isWhole: boolean, given: string | undefined): Dialect {
  let start = sample.startsWith("\ufeff") ? 1 : 0;
  const declared = SEP_LINE.exec(sample.slice(start, start + 1000));
  start += declared?.[0].length ?? 0;
  const read = (delimiter: string) => sampleRows(sample, start, delimiter, isWhole);
  const doubts: Doubt[] = [];
  const delimiter = given ?? declared?.[1] ?? declared?.[2] ?? chooseDelimiter(sample, read, doubts);

  const all = read(delimiter);
  const [titles, rows] = splitAtHeader(all);
  const origin = rows[0]?.start ?? start;
  if (titles.some((title) => title.filled > 1)) doubts.push({ pos: origin, describe: strings.guessedHeader });
  if ((rows[0]?.cells.length ?? 0) > MAX_COLUMNS) doubts.push({ pos: origin, describe: strings.manyColumns });

  // Rows that are being typed may lack the spaces, so the header and most others decide.
  const hasSpaces = ({ cells }: SampleRow) => {
    return cells.slice(1).every((cell) => isQuoted(cell) || cell.text === "" || cell.text.startsWith(" "));
  };
  const isSpaced = !!rows[0]?.text?.includes(`${delimiter} `) && delimiter !== " " && hasSpaces(rows[0]) &&
    2 * rows.filter(hasSpaces).length > rows.length;
  const endsWithDelimiter = rows.length > 1 && rows.every((row) => row.text?.trimEnd().endsWith(delimiter) ||
    row.text?.endsWith(delimiter));

  const syntax = { delimiter, isSpaced };
  const find = (among: Row[], pattern: RegExp) => among
    .flatMap((row) => cellsOf(row, syntax)).find((cell) => !isQuoted(cell) && pattern.test(cell.text));
  const [loneReturn, spaces] = [find(all, /\r/), find(rows, /^ +\S|\S $/)];
  if (loneReturn) doubts.push({ pos: loneReturn.start, describe: strings.loneReturn });
  if (spaces) doubts.push({ pos: spaces.start, describe: strings.spaces, isMinor: true });
  return { ...syntax, origin, endsWithDelimiter, doubts };
}

function sampleRows(sample: string, start: number, delimiter: string, isWhole: boolean): SampleRow[] {
  const rows: SampleRow[] = [];
  let followsBlank = false;
  for (const row of rowsOf(sample, start, delimiter, isWhole)) {
    const isEmpty = isBlank(row, delimiter);
    if (!isEmpty) {
      const cells = cellsOf(row, { delimiter, isSpaced: false });
      const filled = cells.filter((cell) => cell.text.trim()).length;
      if (rows.push({ ...row, cells, filled, followsBlank }) === MAX_ROWS) break;
    }
    followsBlank = isEmpty;
  }
  return rows;
}

/** The commonest number of cells above one, and how many rows have it. */
function usualWidth(rows: SampleRow[]): { width: number; count: number } {
  const counts = new Map<number, number>();
  let usual = { width: 1, count: 0 };
  for (const { cells: { length: width } } of rows.filter((row) => row.cells.length > 1)) {
    const count = counts.set(width, (counts.get(width) ?? 0) + 1).get(width)!;
    if (count > usual.count) usual = { width, count };
  }
  return usual;
}

/** The one that splits most rows, and most evenly. */
function chooseDelimiter(sample: string, read: (delimiter: string) => SampleRow[], doubts: Doubt[]): string {
  const isDecimal = ({ text }: Row) => /[;\t|]/.test(text!) && !PLAIN_COMMA.test(text!);
  const [best, ...others] = DELIMITERS.filter((each) => sample.includes(each)).map((delimiter) => {
    const rows = read(delimiter);
    const split = rows.filter((row) => row.cells.length > 1 && row.strayQuote === null);
    const scoreOf = (among: SampleRow[]) => (among.length + usualWidth(among).count) / (rows.length || 1);
    const sure = delimiter === "," ? split.filter((row) => !isDecimal(row)) : split;
    return { delimiter, rows, sure, score: scoreOf(sure), mostScore: scoreOf(split), width: usualWidth(sure).width };
  }).sort((a, b) => b.score - a.score || b.width - a.width);
  // What splits few rows is part of their text, unless the first is among them.
  if (!best || best.score <= 1 && best.sure[0] !== best.rows[0] && best.rows.length > 2 * best.sure.length) return ",";

  const [first, ...body] = best.rows;
  const isAmount = (row: Row) => isNumber(row.text!);
  if (best.delimiter === "," && first?.cells.length === 1 && body.length > 0 && body.every(isAmount)) {
    doubts.push({ pos: best.sure[0]?.start ?? first.start, describe: strings.decimalCommas });
    return ";";
  }
  const [header] = splitAtHeader(best.rows)[1];
  const rival = others.find(({ mostScore, sure }) => {
    return mostScore >= best.score && sure.some((row) => row.start === header?.start);
  });
  const describe = (line: number) => strings.ambiguous(line, best.delimiter, rival!.delimiter);
  if (header && rival) doubts.push({ pos: header.start, describe });
  return best.delimiter;
}

/** The rows of the title, and those from the header on. */
function splitAtHeader(rows: SampleRow[]): [SampleRow[], SampleRow[]] {
  const { width } = usualWidth(rows);
  const hasNumber = (row: SampleRow) => row.cells.some((cell) => isNumber(cell.text));

  function isTitle({ cells, filled, text }: SampleRow, index: number): boolean {
    const below = rows.slice(index + 1);
    const at = below.findIndex((row) => row.cells.length >= width && row.filled > Math.max(filled, width / 2));
    const header = below[at];
    if (!header) return false;
    if (text!.startsWith("#") && cells.length !== width) return true;
    if (cells.length === 1) return 2 * below.slice(at).filter((row) => row.cells.length > 1).length > below.length - at;
    // A spreadsheet pads its title with empty cells. A header whose first cell is empty is over the names of rows.
    if (cells.length >= width && (2 * filled > width || !cells[0]!.text)) return false;
    if (header.followsBlank) return filled === 1 || !hasNumber(header);
    return !hasNumber(header) && width > 2 && (filled === 1 || below.slice(at + 1).some(hasNumber));
  }

  const count = Math.max(0, rows.findIndex((row, index) => !isTitle(row, index)));
  return [rows.slice(0, count), rows.slice(count)];
}
