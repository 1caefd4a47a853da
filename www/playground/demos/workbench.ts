// One editor, placed by rule: a file list in a side window, two views of one buffer, and build output below. Click a
// file or "Build", drag the lines between windows, and double-click a word such as "reduce" for its documentation.

import { parser } from "@lezer/javascript";
import { createEditor, GlyphrowError } from "glyphrow";
import type { EditorWindow, RichText } from "glyphrow";
import { highlight } from "glyphrow/lezer";
import { DOCUMENTATION, FILES } from "../samples/project.js";

const button = (text: string, run: () => void): RichText =>
  ({ text, props: { run, keymap: { Enter: () => void run() }, pointer: "pointer", mouseFace: "highlight" } });

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    label: "Workbench",
    truncateLines: true,
    horizontalScrollBar: false,
    modeLineFormat: (window: EditorWindow) => ({ text: [
      { text: ` ${window.buffer.name} `, props: { face: "bold" } },
      `line ${window.buffer.lineAt(window.point)} `,
      button(" split ", () => window.split("below")),
      button(" close ", () => window.delete()),
    ] }),
  });
  const files = Object.entries(FILES).map(([name, text]) => editor.createBuffer(name, text));
  for (const file of files) {
    file.set({ mode: "javascript", displayLineNumbers: true });
    highlight(editor, parser, { buffer: file });
  }

  const list = editor.createBuffer("*files*", { text: [
    ...files.map((file) => button(`${file.name}\n`, () => editor.displayBuffer(file)?.select())),
    "\n",
    button("▶ Build\n", () => void build()),
  ] });
  const output = editor.createBuffer("*build*", "Click Build in the list.\n");
  const help = editor.createBuffer("*help*");
  for (const buffer of [list, help]) buffer.set({ readOnly: true, modeLineFormat: null, verticalScrollBar: null });
  help.set({ truncateLines: false, fringeIndicators: { continuation: null } });

  editor.displayBufferAlist = [
    { condition: /files/, actions: ["inSideWindow"], side: "left", windowWidth: 14, preserveSize: { width: true } },
    { condition: /build/, actions: ["inSideWindow"], side: "bottom", windowHeight: 7 },
    { condition: /help/, actions: ["inChildFrame"], windowHeight: "fitToBuffer" },
    { condition: /\.js$/, actions: ["reuseWindow", "reuseModeWindow", "useSomeWindow"] },
  ];
  editor.selectedWindow.buffer = files[0]!;
  editor.displayBuffer(list);
  editor.displayBuffer(output);
  if (editor.runCommand("splitWindowBelow")) editor.selectedWindow.next().start = files[0]!.lineStart(9);

  async function build() {
    const window = editor.displayBuffer(output);
    const progress = editor.messages.progress("Building", { max: files.length });
    for (const [index, file] of files.entries()) {
      await new Promise((resume) => setTimeout(resume, 500));
      if (!output.isLive) return;
      output.insert(output.length, { text: [{ text: "ok ", props: { face: "success" } }, `${file.name}\n`] });
      if (window?.isLive) window.scrollIntoView(output.length);
      progress.update(index + 1);
    }
    progress.done();
  }

  editor.on("click", ({ window, pos, isOnText, stringProperties }) => {
    const run = stringProperties.run ?? (isOnText && window.buffer.getTextProperty(pos, "run"));
    try {
      if (run) (run as () => void)();
    } catch (error) {
      if (!(error instanceof GlyphrowError) || error.code !== "window") throw error;
      editor.message(`Refused: ${error.message}`);
    }
  });

  editor.on("selectionChange", ({ window }) => {
    if (window.buffer === help) return;
    for (const shown of help.windows) shown.quit();
    const { anchor, head } = window.selections[0]!;
    const pos = Math.min(anchor, head);
    const text = DOCUMENTATION.get(window.buffer.slice(pos, Math.min(Math.max(anchor, head), pos + 20)));
    if (!text) return;
    help.replace(0, help.length, text);
    editor.displayBuffer(help, { childFrameParameters: { anchor: { window, pos }, width: 44 } });
  });
  return editor;
}
