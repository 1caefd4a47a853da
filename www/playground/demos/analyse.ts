// A very small linter, which knows the functions that a text declares.

/** The name of the parameter that the argument at `pos` is for. */
export interface Hint {
  pos: number;
  name: string;
}

export interface Problem {
  start: number;
  end: number;
  lineEnd: number;
  level: "error" | "warning";
  message: string;
}

const DECLARATION = /function (\w+)\((.*?)\)/g;
const CALL = /(?<![.\w]|function )(\w+)\((?=([^()\n]*)\))/g;
const ADVICE: [RegExp, string][] = [
  [/(?<![=!])==(?!=)/g, "Use === to compare without converting"],
  [/\bvar\b/g, "Use const or let"],
];

export function analyse(source: string): { hints: Hint[]; problems: Problem[] } {
  const code = source.replace(/\/\/.*|".*?"/g, (ignored) => "_".repeat(ignored.length));
  const declared = new Map([...code.matchAll(DECLARATION)].map(([, name, list = ""]) => [name, list.match(/\w+/g)]));
  const hints: Hint[] = [];
  const problems: Problem[] = [];
  const report = (start: number, text: string, level: Problem["level"], message: string) => {
    problems.push({ start, end: start + text.length, lineEnd: `${code}\n`.indexOf("\n", start), level, message });
  };

  for (const [pattern, message] of ADVICE) {
    for (const found of code.matchAll(pattern)) report(found.index, found[0], "warning", message);
  }
  for (const { 0: opening, 1: callee = "", 2: list = "", index } of code.matchAll(CALL)) {
    if (!declared.has(callee)) report(index, callee, "error", `There is no function “${callee}”`);
    for (const [place, argument] of [...list.matchAll(/[^,\s][^,]*/g)].entries()) {
      const name = declared.get(callee)?.[place];
      if (name && !argument[0].endsWith(name)) hints.push({ pos: index + opening.length + argument.index, name });
    }
  }
  return { hints, problems };
}
