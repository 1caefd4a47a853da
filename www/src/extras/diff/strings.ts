// All that a person sees or hears.

const lines = (count: number, kind = "") => `${count.toLocaleString("en")} ${kind}${count === 1 ? "line" : "lines"}`;

export const STRINGS = {
  label: "Comparison of two texts",
  folded: (count: number) => lines(count, "unchanged "),
  onFold: (count: number) => `${lines(count, "unchanged ")}, folded. Enter shows them`,
  onRemoved: "Removed",
  onAdded: "Added",
  afterRemoved: (count: number) => `${lines(count)} removed above`,
  removedLines: (first: number, last: number) => {
    return first === last ? `Removed line ${first}` : `Removed lines ${first} to ${last}`;
  },
  change: (index: number, count: number, line: number, removed: number, added: number) => {
    return `Change ${index} of ${count}, at line ${line}: ${lines(removed)} removed, ${lines(added)} added`;
  },
  noChanges: "No changes",
  revert: (line: number) => `Revert the change at line ${line}`,
  accept: (line: number) => `Accept the change at line ${line}`,
  reverted: "Reverted",
  accepted: "Accepted",
  noFinalBreak: "No newline at end of file",
  cutShort: (units: number) => `${units.toLocaleString("en")} more characters`,
};
