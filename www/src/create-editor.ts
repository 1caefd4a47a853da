import { Editor } from "./api/editor.js";
import type { EditorOptions } from "./api/types.js";
import { check, checkObject, checkOneOf, wrongArgument } from "./check.js";
import { checkWasmSource, loadInstance } from "./core/instance.js";
import { fontFiles, prefetch } from "./fonts/files.js";
import { FontLoader } from "./fonts/loader.js";
import { Context } from "./state/context.js";

const DEFAULT_FONT_SIZE = 14;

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
  const page = pageOf(host);
  checkObject("options", options);
  const {
    value = "", fonts, fontSize = DEFAULT_FONT_SIZE, theme = "auto", echoArea = "auto", label = "Text editor", wasm,
    fontSelection = {}, ...settings
  } = options;
  check("string", "value", value);
  check("string", "label", label);
  checkOneOf("echoArea", echoArea, ["auto", "always", "never"]);
  checkWasmSource(wasm);
  const files = fontFiles(fonts, page.document.baseURI);

  const instance = loadInstance(wasm, page.document.baseURI);
  prefetch(files);
  const context = new Context(host, page, await instance, value);
  try {
    const fontLoader = new FontLoader(context, files);
    await fontLoader.start();
    const editor = Editor.create(context, fontLoader, label);
    editor.fontSize = fontSize;
    editor.fontSelection = fontSelection;
    editor.theme = theme;
    editor.setDefaults(settings);
    context.box.mount();
    return editor;
  } catch (error) {
    context.destroy();
    throw error;
  }
}

/** The window that the host is in, which is not this module's when the host is in an iframe. */
function pageOf(host: HTMLElement): typeof window {
  const node = host as Partial<HTMLElement> | null | undefined;
  const page = node?.ownerDocument?.defaultView;
  if (!page || node.nodeType !== page.Node.ELEMENT_NODE) throw wrongArgument("host", "an element of a page", host);
  return page;
}
