// The language client with real servers, which run as child processes behind a WebSocket.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node";
import { WebSocketServer } from "ws";
import { NODE_MODULES } from "../../scripts/lib/paths.mjs";
import { openLspTab } from "./support/lsp.mjs";

/** Attaches the first of `files`, in a folder whose name servers escape in their own ways. */
async function openProject(t, script, languageId, files, options) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "glyphrow lsp@é-")));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const stdio = ["pipe", "pipe", "ignore"];
  const child = spawn(process.execPath, [join(NODE_MODULES, script), "--stdio"], { cwd: folder, stdio });
  const exited = once(child, "exit");
  const bridge = new WebSocketServer({ host: "127.0.0.1", port: 0 }).on("connection", (socket) => {
    const writer = new StreamMessageWriter(child.stdin);
    const reader = new StreamMessageReader(child.stdout);
    reader.partialMessageTimeout = 0;
    reader.listen((message) => socket.send(JSON.stringify(message)));
    socket.on("message", (data) => writer.write(JSON.parse(data)).catch(() => {}));
    void exited.then(() => socket.close());
  });
  t.after(async () => {
    child.kill();
    await exited;
    bridge.close();
    rmSync(folder, { recursive: true });
  });
  await once(bridge, "listening");

  const tab = await openLspTab(t);
  tab.page.setDefaultTimeout(120_000);
  await tab.page.exposeFunction("readFile", (uri) => readFileSync(new URL(uri), "utf8"));
  await tab.run(async (scene, { port, rootUri, languageId, first: [name, text], options }) => {
    await scene.newEditor(text);
    const socket = new WebSocket(`ws://127.0.0.1:${port}`);
    scene.client = await scene.connect(socket, { rootUri, readFile: window.readFile, timeout: 120_000, ...options });
    scene.client.attach(scene.editor, { uri: `${rootUri}/${name}`, languageId });
  }, {
    port: bridge.address().port, rootUri: pathToFileURL(folder).href, first: Object.entries(files)[0], languageId,
    options,
  });
  return Object.assign(tab, { child, exited, tooltip: tab.page.getByRole("tooltip") });
}

const errors = ({ editor, buffer, getDiagnostics }) => getDiagnostics(editor)
  .filter(({ severity }) => severity === "error").map(({ start, end }) => buffer.slice(start, end));
const valueOf = ({ editor }) => editor.value;
const caretLine = ({ editor: { selectedWindow: { buffer, point } } }) => {
  return `${buffer.name}: ${buffer.text.slice(point).split(/\r?\n/)[0]}`;
};

test("pyright", async (t) => {
  const tab = await openProject(t, "pyright/langserver.index.js", "python", {
    "main.py": 'from shapes import area\r\n\r\nsize = ["😀😀", area(2, "3")]\r\n',
    "shapes.py": 'def area(width: int, height: int) -> int:\n    """The `size` of a box."""\n'
      + "    return width * height\n"
      + "\ndef perimeter_of(side: int):\n    return 4 * side\n",
  }, { settings: { python: { analysis: { autoImportCompletions: true } } } });

  await tab.becomes(errors, ['"3"']);
  await tab.caretAt('"3"');
  await tab.press("Delete", "Delete", "Delete", "3");
  await tab.becomes(errors, []);

  await tab.hoverOver("area(2");
  await tab.tooltip.locator("p code", { hasText: "size" }).waitFor();
  assert.match(await tab.tooltip.innerText(), /def area\(\s*width: int/);

  await tab.press("Control+End");
  await tab.type("area(1, ");
  await tab.tooltip.locator("strong", { hasText: "height: int" }).waitFor();
  await tab.type("2).bit_le");
  await tab.page.getByRole("option", { name: "bit_length" }).waitFor();
  await tab.press("Enter");
  await tab.becomes(valueOf, /area\(1, 2\)\.bit_length$/);

  await tab.caretAt("area(2", 1);
  await tab.becomes(({ marked }) => marked("symbolRead").length + marked("symbolWrite").length, 3);
  await tab.press("F12");
  await tab.becomes(caretLine, /^shapes.py: area\(width/);
  await tab.press("Alt+ArrowLeft", "F2");
  await tab.page.getByRole("textbox", { name: "New name" }).waitFor();
  await tab.type("surface\n");
  await tab.becomes(({ editor }) => editor.messages.buffer.text, /Changed 4 places in 2 files/);
  assert.match(await tab.run(({ editor }) => editor.getBuffer("shapes.py").text), /^def surface\(/);

  await tab.press("Control+End", "Enter");
  await tab.type("perimeter_o");
  await tab.page.getByRole("option", { name: "perimeter_of" }).waitFor();
  await tab.press("Enter");
  await tab.becomes(valueOf, [
    "from shapes import perimeter_of, surface", "", 'size = ["😀😀", surface(2, 3)]', "surface(1, 2).bit_length",
    "perimeter_of",
  ].join("\r\n"));
  await tab.becomes(errors, []);

  tab.child.kill("SIGKILL");
  await tab.says(/has stopped/);
  await tab.type("(1)");
  await tab.becomes(valueOf, /perimeter_of\(1\)$/);
  assert.deepEqual(await tab.run(({ errors }) => errors), []);
});

test("typescript-language-server", async (t) => {
  const tab = await openProject(t, "typescript-language-server/lib/cli.mjs", "typescript", {
    "main.ts": 'import { area } from "./shapes";\r\nexport function main() {\r\n'
      + 'return ["😀",area(2,3),double(4)];\r\n}\r\n',
    "shapes.ts": "/** The *size* of a box. */\nexport function area(width: number, height: number) {\n"
      + "  return width * height;\n}\nexport const double = (n: number) => 2 * n;\nexport const triple = 3;\n",
    "tsconfig.json": '{ "compilerOptions": { "lib": ["es5"], "types": [] } }',
  }, {
    initializationOptions: {
      disableAutomaticTypingAcquisition: true,
      tsserver: { path: join(NODE_MODULES, "typescript/lib/tsserver.js"), useSyntaxServer: "never" },
      preferences: { includeInlayParameterNameHints: "literals" },
    },
  });

  await tab.becomes(errors, ["double"]);
  await tab.becomes(({ shown }) => shown()[2], /area\(width: 2,height: 3\)/);
  await tab.becomes(({ marked }) => marked("functionName").join(), /main,area/);

  await tab.caretAt("double", 2);
  await tab.press("Control+.");
  await tab.page.getByRole("option", { name: /Update import/ }).click();
  await tab.becomes(valueOf, /^import \{ area, double \}/);
  await tab.becomes(errors, []);
  await tab.press("Shift+Alt+F");
  await tab.becomes(valueOf, /\{\r\n {4}return \["😀", area\(2, 3\), double\(4\)\];\r\n\}\r\n$/);

  await tab.caretAt("area(2", 1);
  await tab.press("Control+k", "Control+i");
  await tab.tooltip.locator("em", { hasText: "size" }).waitFor();
  await tab.press("Escape", "Shift+F12");
  const listed = /^main.ts\n +1 .*\n +3 .*\nshapes.ts\n +2 +export function/;
  await tab.becomes(({ editor }) => editor.selectedWindow.buffer.text, listed);
  await tab.press("Control+End", "Enter");
  await tab.becomes(caretLine, /^shapes.ts: area\(width/);
  await tab.press("Alt+ArrowLeft", "Control+Shift+O");
  await tab.page.getByRole("option", { name: /main/ }).click();
  await tab.becomes(caretLine, "main: main() {");
  await tab.press("Control+Shift+[");
  await tab.becomes(({ shown }) => shown().some((row) => row.includes("return")), false);

  await tab.press("Control+End");
  await tab.type("tripl");
  await tab.page.getByRole("option", { name: "triple" }).waitFor();
  await tab.press("Enter");
  await tab.becomes(valueOf, /^import \{ area, double, triple \}[^]*\ntriple$/);
  await tab.type(".toFi");
  await tab.page.getByRole("option", { name: "toFixed" }).waitFor();
  await tab.press("Enter");
  await tab.becomes(valueOf, /\ntriple\.toFixed$/);

  await tab.run(({ client }) => client.stop());
  assert.deepEqual(await tab.exited, [0, null]);
  assert.deepEqual(await tab.run(({ errors, problems }) => [errors, problems()]), [[], []]);
});
