// An editor for tests of windows, with helpers in its scene.

import { openTab } from "./tab.mjs";

/** 780 by 576 pixels, focused, with the buffers "a" to "d" in the scene as `a` to `d`. */
export async function openWindows(test, options = {}) {
  const tab = await openTab(test);
  await tab.run(async (scene, options) => {
    const editor = await scene.mount({ value: "main", ...options }, scene.addHost("width: 780px; height: 576px"));
    for (const name of "abcd") scene[name] = editor.createBuffer(name, `${name}1\n${name}2\n${name}3`);
    editor.focus();
    await editor.whenIdle();
    const [{ height: line, glyphs: [{ width: column }] }] = scene.view.glyphRows().filter((row) => row.kind === "text");
    Object.assign(scene, {
      line,
      column,
      show: (buffer, action, alist) => editor.displayBuffer(buffer, { actions: [action], ...alist }),
      only: (buffer, action, alist) => editor.tryDisplayAction(action, buffer, alist),
      names: () => editor.windows.map((window) => window.buffer.name).join(" "),
      /** Width and height, in whole columns and lines. */
      cells(window, body = false) {
        const { left, top, right, bottom } = window.edges({ body });
        return [Math.round((right - left) / column), Math.round((bottom - top) / line)];
      },
      reset() {
        for (const frame of editor.frames.slice(1)) frame.delete();
        scene.view = editor.windows.find((window) => !window.getParameter("windowSide")).split("below");
        scene.view.select();
        scene.view.deleteOthers();
        scene.view.buffer = editor.buffer;
      },
    });
  }, options);
  return tab;
}
