import { check, checkObject, checkOneOf } from "../base/check.js";
import { checkWasmSource, loadInstance } from "../bridge/instance.js";
import type { Editor } from "../types/editor.js";
import type { EditorOptions } from "../types/options.js";
import { fontFiles, prefetch } from "../view/fonts/files.js";
import { FontLoader } from "../view/fonts/loader.js";
import { pageOf } from "../view/frame-box.js";
import { assemble } from "./assemble.js";
import { buildGround } from "./ground.js";

/**
 * Makes an editor that fills `host`'s content box and follows its size. A host with no height of its own gets 300
 * pixels.
 *
 * Fonts given as bytes are read before this resolves, and a bad one rejects it. Fonts given by URL may arrive later,
 * and one that fails is an "error" event. After a rejection, `host` is as it was.
 *
 * @example
 * const editor = await createEditor(document.querySelector("#host"), { value: "Hello", displayLineNumbers: true });
 * editor.on("change", () => console.log(editor.value));
 */
export async function createEditor(host: HTMLElement, options: EditorOptions = {}): Promise<Editor> {
  const page = pageOf(host, "host");
  checkObject("options", options);
  const {
    value = "", fonts, fontSize, theme = "auto", echoArea = "auto", label = "Text editor", wasm,
    fontSelection = {}, autoHeight = null, ...settings
  } = options;
  check("string", "value", value);
  check("string", "label", label);
  checkOneOf("echoArea", echoArea, ["auto", "always", "never"]);
  checkWasmSource(wasm);
  const files = fontFiles(fonts, page.document.baseURI);

  const instance = loadInstance(wasm, page.document.baseURI);
  prefetch(files);
  const ground = buildGround(page, await instance, value);
  try {
    const fontLoader = new FontLoader(ground, files);
    await fontLoader.start();
    const { editor, box, hostFont } = assemble(ground, fontLoader, { host, label, echoArea });
    if (fonts) hostFont.leaveOut("family");
    if (fontSize !== undefined) editor.fontSize = fontSize;
    editor.fontSelection = fontSelection;
    editor.setDefaults(settings);
    box.mount();
    // Editors that are made together all enter the page before any measures, so the browser lays it out once.
    await Promise.resolve();
    box.measure();
    // These need the host.
    hostFont.startIfNeeded();
    editor.theme = theme;
    editor.autoHeight = autoHeight;
    return editor;
  } catch (error) {
    ground.destroy();
    throw error;
  }
}
