// Runs in the page: 100,000 lines of code, in which 1,000 scattered places are edited, inserted or deleted.
import { documents, random } from "./documents.mjs";
import { HEIGHT, WIDTH } from "./look.mjs";

export async function painted() {
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
}

export async function prepare(name, options) {
  const [next, original] = [random(7), documents.lines(100_000)];
  const lines = original.split(/(?<=\n)/);
  for (let from = lines.length - 100; from >= 0; from -= 100) {
    const [at, kind] = [from + 5 + next(90), next(3)];
    if (kind === 0) lines[at] = lines[at].replace(/\w+/, "changed");
    else lines.splice(at, kind === 1 ? 0 : 1 + next(3), ...kind === 1 ? [`inserted(${from});\n`] : []);
  }
  const modified = lines.join("");
  const host = document.body.appendChild(document.createElement("div"));
  host.style.cssText = `width: ${WIDTH}px; height: ${HEIGHT}px`;
  const { create } = await import(`/bundles/${name}.js`);
  // As in the other scenarios, a small text first, so that the editor's code is loaded.
  const small = await create(host, { original: documents.lines(50), modified: documents.lines(49) }, options);
  await painted();
  small.destroy();
  return {
    caret: modified.indexOf("\n", modified.indexOf("changed", modified.length / 2)),
    length: modified.length,
    async open() {
      const start = performance.now();
      this.editor = await create(host, { original, modified }, options);
      await painted();
      return performance.now() - start;
    },
  };
}
