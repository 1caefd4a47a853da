// Four files, and TypeScript's language service in a Worker. Rest the pointer on a name, or type "voyage.". F12 goes to
// a definition, Shift+F12 lists references, F2 renames in all files, Ctrl+. fixes, and Shift+Alt+F formats.

import type { EditorWindow, TextBuffer } from "glyphrow";
import { createCodeEditor, setLanguage } from "glyphrow/code";
import { connect } from "glyphrow/lsp";
import { showError } from "../page/notice.js";
import { startWorker } from "../page/worker.js";
import geo from "../samples/voyage/geo.txt";
import main from "../samples/voyage/main.txt";
import ports from "../samples/voyage/ports.txt";
import voyage from "../samples/voyage/voyage.txt";

export async function show(host: HTMLElement, signal: AbortSignal) {
  const editor = await createCodeEditor(host, { value: main, fileName: "main.ts", label: "Project", tabWidth: 2 });
  editor.buffer.name = "main.ts";
  const files = [editor.buffer];
  function addFile(buffer: TextBuffer) {
    if (!files.includes(buffer)) files.push(buffer);
    buffer.set({ headerLineFormat: tabs });
    setLanguage(editor, "typescript", { buffer }).catch((error) => signal.aborted || showError(error));
  }
  addFile(editor.buffer);
  for (const [name, text] of Object.entries({ voyage, geo, ports })) addFile(editor.createBuffer(`${name}.ts`, text));

  function tabs(window: EditorWindow) {
    return { text: files.map((file) => ({
      text: `  ${file.name}  `,
      props: { file, face: file === window.buffer ? ["bold", "default"] : [], pointer: "pointer" },
    })) };
  }
  editor.on("click", ({ window, stringProperties: { file } }) => file && (window.buffer = file as TextBuffer));
  const turn = (step: number) => (window: EditorWindow) => {
    window.buffer = files.at((files.indexOf(window.buffer) + step) % files.length)!;
    editor.announce(window.buffer.name);
  };
  editor.addKeymap({ "Alt+PageDown": turn(1), "Alt+PageUp": turn(-1) });

  async function startServer() {
    const worker = startWorker("language-server/main.js");
    signal.addEventListener("abort", () => worker.terminate());
    const client = await connect(worker, {
      rootUri: "file:///voyage",
      timeout: 120_000,
      // A definition may be in the standard library, which only the server has.
      readFile: async (uri): Promise<string | null> => await client.request("playground/readFile", { uri }) as string,
      onOpen({ buffer }) {
        buffer.set({ readOnly: true });
        addFile(buffer);
      },
    });
    for (const buffer of files) {
      client.attach(editor, { uri: `file:///voyage/${buffer.name}`, languageId: "typescript", buffer });
    }
  }
  if (!signal.aborted) {
    editor.messages.during("Loading TypeScript…", startServer).catch((error) => signal.aborted || showError(error));
  }
  return editor;
}
