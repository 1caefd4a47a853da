// Alignment commands: one call on a text, and the text that results. See align.md.

export async function observe({ text, settings = {}, call: [method, ...args] }, openEditor) {
  const { buffer } = await openEditor({ value: text });
  buffer.set(settings);
  buffer[method](...args);
  return buffer.text;
}

export function compare(expected, observed, { text, call: [method] }) {
  if (expected === observed) return null;
  const [wanted, got, before] = [expected, observed, text].map((each) => each.split("\n"));
  if (wanted.length !== got.length) return `${method} should leave ${wanted.length} lines, not ${got.length}`;
  const index = wanted.findIndex((line, each) => line !== got[each]);
  const verb = wanted[index] === before[index] ? "stay" : "become";
  const [should, is] = [wanted[index], got[index]].map((line) => JSON.stringify(line));
  return `after ${method}, line ${index + 1} should ${verb} ${should}, but is ${is}`;
}
