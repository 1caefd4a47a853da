// All that a person sees or hears.

const DELIMITERS: Record<string, string> = { ",": "commas", ";": "semicolons", "\t": "tabs", "|": "pipes" };
const plural = (delimiter: string) => DELIMITERS[delimiter] ?? `“${delimiter}”`;

export const strings = {
  ellipsis: "…",
  lineBreak: "¶",
  tab: "→",
  ambiguous: (line: number, chosen: string, other: string) =>
    `The separator is ambiguous: line ${line} can be split at ${plural(chosen)} or at ${plural(other)}. ` +
    `It is split at ${plural(chosen)}, unless a first line “sep=${other}” says otherwise.`,
  decimalCommas: (line: number) =>
    `The separator is ambiguous: the comma in line ${line} is taken for a decimal comma, ` +
    "unless a first line “sep=,” says otherwise.",
  guessedHeader: (line: number) => `Line ${line} is taken for the header, and the shorter rows above it for a title.`,
  unitsRow: (line: number) => `Line ${line} looks like a row of units. It is a record, but a sort leaves it in place.`,
  totalsRow: (line: number) =>
    `Line ${line} looks like a row of totals. It is a record, but a sort leaves it in place.`,
  secondHeader: (line: number) => `Line ${line} has words above numbers, as a second header would. It is read as data.`,
  unclosedQuote: (line: number) =>
    `The quote that opens a cell in line ${line} is never closed at a cell’s end, so it is read as text.`,
  longRow: (line: number) => `The row in line ${line} is longer than a million characters, and is shown as text.`,
  manyColumns: (line: number) => `Line ${line} has more than 10,000 columns. The rest are shown in the last.`,
  loneReturn: (line: number) =>
    `Line ${line} has a carriage return (CR) with no line feed. That line ending does not end a row.`,
  spaces: (line: number) => `A cell in line ${line} starts or ends with a space, which is part of its value.`,
  guessedNumber: (line: number, text: string, value: number) =>
    `Sorted with “${text}” in line ${line} read as ${value}: the column does not tell its decimal mark.`,
  working: "Changing the table…",
  interrupted: "The text changed meanwhile, so the table was left as it is.",
  cell: (column: string, value: string) => `${column}: ${value || "empty"}`,
  sorted: (column: string, isDescending: boolean) => `Sorted by ${column}, ${isDescending ? "de" : "a"}scending`,
  rowInserted: "Row inserted",
  rowDeleted: "Row deleted",
  rowMoved: "Row moved",
  columnInserted: "Column inserted",
  columnDeleted: "Column deleted",
  columnMoved: "Column moved",
};
