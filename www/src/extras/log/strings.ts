// All that a person sees or hears.

const NUMBER = new Intl.NumberFormat("en");
const number = (amount: number) => NUMBER.format(amount);
const lines = (count: number) => `${number(count)} ${count === 1 ? "line" : "lines"}`;
const megabytes = (bytes: number) => `${number(Math.round(bytes / 1e6))} MB`;

export const strings = {
  log: "Log",
  controls: "Search the log",
  find: "Find",
  previous: "Previous match",
  next: "Next match",
  filter: "Filter lines",
  matchCase: "Match case",
  isPattern: "Regular expression",
  goToLine: "Go to line",
  wrap: "Wrap",
  follow: "Follow",
  end: "End",
  cancel: "Cancel",
  resume: "Resume",
  tryAgain: "Try again",

  counting: "Counting lines",
  filtering: "Filtering",
  finding: "Finding",
  copying: "Copying",
  goingTo: (line: number) => `Going to line ${number(line)}`,
  percent: (share: number) => `${Math.floor(100 * share)}%`,

  lines,
  atLeast: (count: number) => `At least ${lines(count)}`,
  matching: (count: number) => `${number(count)} matching`,
  matchingSoFar: (count: number) => `${number(count)} matching so far`,
  dropped: (line: number, kept: number) => `Only the last ${megabytes(kept)} are kept, from line ${number(line)}`,
  line: (line: number) => `Line ${number(line)}`,
  found: (line: number | undefined) => line === undefined ? "Found" : `Found in line ${number(line)}`,
  notFound: "No matches",
  wentRound: (backward: boolean) => `Went on from the ${backward ? "end" : "start"}`,
  badLine: "Type the number of a line",
  badPattern: (reason: string) => `Bad pattern: ${reason}`,
  givenUp: "Given up: the pattern takes too long to match",
  copied: "Copied",
  copiedPart: "Copied, without the lines that are no longer kept",
  copyAgain: "The selection has been read. Copy it once more",
  tooMuchToCopy: (limit: number) => `Nothing was copied: the limit is ${number(limit)} characters`,

  readFailed: (reason: string) => `The log could not be read: ${reason}`,
  status: (status: number) => `the server answered with status ${status}`,
  wrongRange: "the server sent other bytes than were asked for",
  changed: "it has changed since it was opened",
  fileChanged: "it has changed or gone since it was opened",
  grown: "The log has grown since it was opened. The new lines are not shown",
  badChunk: "a chunk is neither a Uint8Array nor a string",
};
