// An editor with glyphrow/table, and what its window shows.

import { openTab } from "./tab.mjs";

/** `tab.load(text, options)` starts afresh with another table. */
export async function openTable(test, settings) {
  const tab = await openTab(test, settings);
  await tab.run(async (scene) => {
    Object.assign(scene, await import("/dist/table.js"));
    await scene.mount({}, scene.addHost("width: 780px; height: 400px"));
    scene.editor.focus();

    scene.records = async () => {
      const all = [];
      for (let record; (record = await scene.table.record(all.length));) all.push(record);
      return all;
    };
    /** Each row's cells, as the runs of glyphs between its spaces. */
    scene.shown = (view = scene.view) => view.glyphRows().map(({ kind, start, glyphs }) => {
      const cells = [];
      for (const [index, glyph] of glyphs.entries()) {
        if (glyph.kind === "stretch" || glyph.text === "\n") continue;
        if (glyphs[index - 1]?.kind !== glyph.kind) cells.push({ text: "", left: glyph.x });
        Object.assign(cells.at(-1), { text: cells.at(-1).text + glyph.text, right: glyph.x + glyph.width });
      }
      return { kind, start, cells, text: cells.map((cell) => cell.text).join("|") };
    });
  });
  tab.load = (text, options) => tab.run(async (scene, [text, options]) => {
    const { editor, buffer, view } = scene;
    scene.table?.stop();
    editor.message(null);
    buffer.replace(0, buffer.length, text);
    buffer.clearHistory();
    view.point = 0;
    view.scrollPosition = { pos: 0, x: 0, y: 0 };
    scene.table = scene.enableTable(editor, options);
    await editor.whenIdle();
  }, [text, options]);
  tab.records = () => tab.run(({ records }) => records());
  tab.problems = () => tab.run(({ table }) => table.problems());
  tab.shown = () => tab.run(({ shown }) => shown());
  /** The rows of the text, each as its cells with bars between them. */
  tab.rows = async () => (await tab.shown()).filter((row) => row.kind === "text").map((row) => row.text);
  /** The cell opens in the next frame, which comes before a person's next key. */
  tab.goTo = (text) => tab.run(async ({ editor, view, buffer, frames }, text) => {
    view.point = buffer.text.indexOf(text);
    view.scrollIntoView(view.point);
    await frames();
    await editor.whenIdle();
  }, text);
  return tab;
}
