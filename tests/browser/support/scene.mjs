// Runs in the page. Tests get `scene` as the first argument of the functions that they hand to the page.

import * as glyphrow from "/dist/glyphrow.js";

const HOST_STYLE = "width: 400px; height: 200px";

export const scene = {
  glyphrow,
  /** The raw exports of the core. Replacing one changes what the package calls. */
  wasm: undefined,
  host: undefined,
  editor: undefined,
  buffer: undefined,
  view: undefined,
  /** The errors that the editor has emitted since `catchErrors`. */
  errors: [],

  addHost(style = HOST_STYLE, parent = document.body) {
    const host = parent.appendChild(document.createElement("div"));
    host.style.cssText = style;
    return host;
  },

  /** Makes an editor, which becomes the scene's. */
  async mount(options, host = scene.addHost()) {
    const editor = await glyphrow.createEditor(host, options);
    Object.assign(scene, { host, editor, buffer: editor.buffer, view: editor.selectedWindow });
    return editor;
  },

  catchErrors() {
    scene.editor.on("error", ({ error }) => scene.errors.push({ code: error.code, message: error.message }));
  },

  /** What an action throws or rejects with, as plain data; null if it does neither. */
  async failureOf(action) {
    try {
      await action();
      return null;
    } catch (error) {
      const code = error instanceof glyphrow.GlyphrowError ? error.code : "not a GlyphrowError";
      return { code, message: error.message };
    }
  },

  async frames(count = 2) {
    for (let done = 0; done < count; done++) await new Promise(requestAnimationFrame);
  },

  /** The raw export returns a slot in the table through which wasm-bindgen passes JavaScript values. */
  workCounts: () => scene.wasm.__wbindgen_externrefs.get(scene.wasm.work_counts()[0]),

  bytesOf: async (url) => (await fetch(url)).arrayBuffer(),
};

const { instantiateStreaming } = WebAssembly;
WebAssembly.instantiateStreaming = async (...args) => {
  const { module, instance } = await instantiateStreaming(...args);
  scene.wasm = { ...instance.exports };
  return { module, instance: { exports: scene.wasm } };
};
