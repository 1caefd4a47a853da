// Opens an editor with `glyphrow/markdown`.

import { openTab } from "./tab.mjs";

/** The scene gains `enableMarkdown`, `stop`, and ways to read the screen. Any "error" event fails the test. */
export async function openMarkdown(test, marked = "", options = {}) {
  const tab = await openTab(test);
  await tab.run(async (scene, options) => {
    const editor = await scene.mount(options, scene.addHost("width: 600px; height: 580px"));
    scene.enableMarkdown = (await import("/dist/markdown.js")).enableMarkdown;
    scene.stop = scene.enableMarkdown(editor);
    editor.on("error", ({ error }) => reportError(error));
    scene.rows = (view = scene.view) => view.glyphRows().map(({ glyphs }) => glyphs.map(({ text }) => text).join(""));
    /** The glyph of the first letter of some words. */
    scene.glyphOf = (words) => {
      const pos = scene.buffer.text.indexOf(words);
      return scene.view.glyphRows().flatMap(({ glyphs }) => glyphs).findLast((each) => each.pos === pos && each.text);
    };
    editor.focus();
  }, options);
  await tab.set(marked);
  tab.rows = () => tab.run(({ rows }) => rows());
  tab.glyphsOf = (...words) => tab.run(({ glyphOf }, words) => words.map(glyphOf), words);
  return tab;
}
