// Every part of the package, given text that looks like markup, under the strictest policy that the guide promises.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { DIST, ROOT } from "../../scripts/lib/paths.mjs";
import { addToScene } from "./support/extras.mjs";
import { png } from "./support/image-files.mjs";
import { openTab } from "./support/tab.mjs";

const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const TRUSTED_TYPES = "require-trusted-types-for 'script'; trusted-types 'none'";
/** If any of it were read as HTML, XML or CSS, it would make an element or ask for /stray. */
const MARKUP = `"'></textarea></text><img src="/stray"><u>&amp;</u>;background:url(/stray)`;

const SUBPATHS = readdirSync(join(ROOT, "www/src/extras"));
const LAZY_PARTS = readdirSync(join(ROOT, "www/src/lazy"));
/** These import other packages, so they need a bundler. */
const WITH_PEERS = ["lezer", "yjs"];
const BUNDLE = `
  export { highlight } from "./dist/lezer.js";
  export { bindText } from "./dist/yjs.js";
  export { parser } from "@lezer/javascript";
  export { Doc } from "yjs";
  export { Awareness, applyAwarenessUpdate, encodeAwarenessUpdate } from "y-protocols/awareness";
`;

async function openStrict(t, policy, { trustedTypes = TRUSTED_TYPES, ...settings } = {}) {
  const headers = { "content-security-policy": `${policy}; ${trustedTypes}` };
  const tab = await openTab(t, { headers, ...settings });
  tab.requests = [];
  tab.page.on("request", (request) => tab.requests.push(request.url().replace(tab.origin, "")));
  await tab.run(async (scene, markup) => {
    Object.assign(scene, { markup, violations: [] });
    document.addEventListener("securitypolicyviolation", (event) => scene.violations.push(event.violatedDirective));
    const editor = await scene.mount({ value: markup, label: markup }, scene.addHost("width: 780px; height: 400px"));
    scene.catchErrors();
    editor.focus();
  }, MARKUP);
  return tab;
}

async function assertHarmless(tab) {
  const found = await tab.run(async ({ editor, frames, violations, errors }) => {
    await editor.whenIdle();
    await frames();
    return { violations, errors };
  });
  assert.deepEqual({ ...found, elements: await tab.page.locator("img, u").count() }, {
    violations: [], errors: [], elements: 0,
  });
  const own = ["/extras.js", ...readdirSync(DIST, { recursive: true }).map((name) => `/dist/${name}`)];
  assert.deepEqual(tab.requests.filter((path) => !own.includes(path) && !path.startsWith("blob:")), []);
}

test("text stays text, nothing breaks the policy, and only the package's own files are fetched", async (t) => {
  const tab = await openStrict(t, POLICY, { hasTouch: true, permissions: ["clipboard-read", "clipboard-write"] });
  const { page } = tab;
  const shows = (locator) => locator.filter({ hasText: MARKUP }).first().waitFor({ state: "attached" });
  const spoken = page.locator("[aria-live]");
  const step = (name, action) => t.test(name, async () => {
    await tab.set(MARKUP);
    await tab.run(({ editor }) => editor.focus());
    await action();
    await assertHarmless(tab);
  });
  await addToScene(tab, BUNDLE);
  await tab.run(async (scene, names) => {
    for (const name of names) Object.assign(scene, await import(`/dist/${name}.js`));
  }, SUBPATHS.filter((name) => !WITH_PEERS.includes(name)));

  await step("the text area and the clipboard", async () => {
    assert.equal(await page.getByRole("textbox", { name: MARKUP }).inputValue(), MARKUP);
    await tab.press("Control+a", "Control+c");
    const copied = await tab.run(async () => {
      const [{ types }] = await navigator.clipboard.read();
      return [types, await navigator.clipboard.readText()];
    });
    assert.deepEqual(copied, [["text/plain"], MARKUP]);
    await tab.run(({ markup }) => navigator.clipboard.write([
      new ClipboardItem({ "text/html": "<b>rich</b>", "text/plain": `plain ${markup}` }),
    ]));
    await tab.press("Control+v");
    assert.equal(await tab.value(), `plain ${MARKUP}`);
  });

  await step("messages, the bell and tooltips", async () => {
    await tab.run(({ editor, markup }) => {
      editor.message(markup);
      editor.bell = "visible";
      editor.ding();
    });
    await shows(spoken);
    await tab.run(({ editor, markup }) => void editor.messages.box(markup));
    await shows(page.getByRole("alertdialog", { name: MARKUP }));
    await assertHarmless(tab);
    await page.getByRole("button", { name: "OK" }).click();
    await tab.run(({ editor, buffer, markup }) => {
      buffer.makeOverlay(0, 5, { helpEcho: { text: markup, props: { face: { family: markup } } }, evaporate: true });
      editor.runCommand("showHelp");
    });
    await shows(page.getByRole("tooltip"));
  });

  await step("the bars for finding and aligning", async () => {
    for (const [key, name] of [["Control+h", /^Find/], ["Control+Alt+Shift+A", /^Pattern/]]) {
      await tab.press(key);
      await page.locator("input").and(page.getByLabel(name)).first().fill(`(${MARKUP}`);
      await tab.press("Enter");
      await assertHarmless(tab);
      await tab.press("Escape");
    }
  });

  await step("blocks and gutters", async () => {
    await tab.run((scene) => {
      const { editor, buffer, markup } = scene;
      const gutter = buffer.addGutter({ width: 20, defaultMark: { text: markup, label: markup, onClick() {} } });
      scene.added = [gutter, buffer.addBlock({ pos: 0, side: "below", element: document.createElement("hr") })];
      return editor.whenIdle();
    });
    await page.getByRole("button", { name: MARKUP }).first().waitFor({ state: "attached" });
    await assertHarmless(tab);
    await tab.run(({ added }) => added.forEach((each) => each.delete()));
  });

  await step("a frame's title", async () => {
    await tab.run((scene) => void (scene.frame = scene.editor.makeFrame(scene.editor.createBuffer(scene.markup))));
    await shows(page.getByRole("group", { name: MARKUP }));
    await assertHarmless(tab);
    await tab.run(({ frame }) => frame.delete());
  });

  await step("images, their labels, widgets and fonts", async () => {
    const font = readFileSync(join(ROOT, "node_modules/@fontsource/fira-code/files/fira-code-latin-400-normal.woff2"));
    await tab.run(async (scene, [picture, font]) => {
      const { editor, buffer, markup, glyphrow, addHost, insertImage, EmbeddedPage } = scene;
      const map = [{ id: markup, rect: [0, 0, 2, 2], helpEcho: markup }];
      insertImage(buffer, 0, { data: new Uint8Array(picture), alt: markup, map, conversion: "disabled" });
      insertImage(buffer, 0, { data: "P1 1 1 1" });
      const widget = new EmbeddedPage({ title: markup, width: 20, height: 20 });
      buffer.putTextProperty(5, 6, "display", { widget });
      await editor.whenIdle();
      const fonts = [{ family: markup, source: new Uint8Array(font) }];
      (await glyphrow.createEditor(addHost(""), { fonts })).destroy();
    }, [[...png(2, 2)], [...font]]);
    await page.getByRole("img", { name: MARKUP }).waitFor({ state: "attached" });
    assert.equal(await page.locator("iframe").getAttribute("title"), MARKUP);
  });

  await step("completion and diagnostics", async () => {
    await tab.run(({ editor, markup, addCompletion, setDiagnostics }) => {
      addCompletion(editor, () => ({ items: [{ label: markup, detail: markup }] }));
      setDiagnostics(editor, [{ start: 3, end: 6, message: `wrong: ${markup}` }]);
    });
    await tab.press("Control+Space");
    await shows(page.getByRole("option"));
    await assertHarmless(tab);
    await tab.press("Escape", "F8");
    await shows(spoken.filter({ hasText: "wrong: " }));
  });

  await step("Markdown", async () => {
    await tab.run((scene) => {
      const { editor, markup } = scene;
      scene.stopMarkdown = scene.enableMarkdown(editor);
      editor.value = `${markup}\n\n- [ ] ${markup}\n\n![a](/stray) &lt;u&gt; [b](/stray "${markup}")\n`;
    });
    await page.getByRole("checkbox", { name: MARKUP }).waitFor();
    await assertHarmless(tab);
    await tab.run(({ stopMarkdown }) => stopMarkdown());
  });

  await step("a language server", async () => {
    await tab.run(async (scene) => {
      const { editor, markup, connect } = scene;
      const results = {
        "initialize": { capabilities: { hoverProvider: true } },
        "textDocument/hover": { contents: `${markup}\n\n![picture](/stray)` },
      };
      const { port1, port2 } = new MessageChannel();
      port2.onmessage = ({ data: { id, method } }) => {
        if (id !== undefined) port2.postMessage({ jsonrpc: "2.0", id, result: results[method] ?? null });
      };
      scene.client = await connect(port1);
      scene.client.attach(editor, { uri: "file:///main.x", languageId: "x" });
      editor.runCommand("showHover");
    });
    await page.getByRole("tooltip").getByText("picture").waitFor();
    await assertHarmless(tab);
    await tab.run(({ client }) => client.stop());
  });

  await step("the form element", async () => {
    const value = await tab.run(async ({ markup }) => {
      const field = Object.assign(document.createElement("glyphrow-editor"), { defaultValue: markup });
      for (const name of ["label", "placeholder"]) field.setAttribute(name, markup);
      return (await document.body.appendChild(field).ready).value;
    });
    assert.equal(value, MARKUP);
  });

  await step("the removed lines of a diff", async () => {
    await tab.run(async (scene) => {
      const options = { original: scene.markup, modified: "", layout: "unified" };
      scene.diff = await scene.createDiffEditor(scene.addHost(), options);
      await scene.diff.editor.shareFonts();
      (await scene.markChanges(scene.editor, "")).stop();
    });
    await shows(page.getByRole("group", { name: "Removed line 1" }));
    await assertHarmless(tab);
    await tab.run(({ diff }) => diff.destroy());
  });

  await step("a log, whose escapes fetch nothing", async () => {
    const text = await tab.run(async (scene) => {
      const { markup, openLog, addHost } = scene;
      const escapes = "\x1b]8;;/stray\x07\x1b]1337;File=/stray\x07\x1b[31m";
      const stream = new ReadableStream({ start: (feed) => void (scene.feed = feed).enqueue(escapes + markup) });
      scene.log = await openLog(addHost(), stream);
      await scene.log.filter(/<img\s+src/);
      await scene.log.find(markup);
      scene.feed.error(new Error(markup));
      return scene.log.editor.value;
    });
    assert.equal(text, MARKUP);
    await shows(page.getByTitle("The log could not be read"));
    await assertHarmless(tab);
    await tab.run(({ log }) => log.destroy());
  });

  await step("a table", async () => {
    await tab.run((scene) => {
      scene.editor.value = `a\t${scene.markup}\n1\t2`;
      scene.view.point = 0;
      scene.table = scene.enableTable(scene.editor, { delimiter: "\t" });
    });
    await tab.press("Tab");
    await shows(spoken.filter({ hasText: ": " }));
    await tab.run(({ table }) => table.stop());
  });

  await step("the subpaths that write into buffers", async () => {
    const texts = await tab.run(async (scene) => {
      const { editor, buffer, markup, Doc, Awareness } = scene;
      const [own, peer] = [new Awareness(new Doc()), new Awareness(new Doc())];
      own.doc.getText().insert(0, markup);
      scene.bindText(editor, own.doc.getText(), { awareness: own });
      const start = { tname: "", assoc: -1 };
      peer.setLocalState({ user: { name: markup, color: markup }, cursor: { anchor: start, head: start } });
      scene.applyAwarenessUpdate(own, scene.encodeAwarenessUpdate(peer, [peer.clientID]), "peer");
      await scene.highlight(editor, scene.parser).syntaxTree();
      for (const name of ["enableFolding", "enableParens", "enableEmacsKeymap", "enableVimKeymap"]) scene[name](editor);
      scene.highlightCurrentLine(editor);
      scene.getButtons(editor).make(buffer, 0, 4, { helpEcho: markup, roleDescription: markup });
      new scene.Ewoc(editor.createBuffer("list"), String).enterLast(scene.decodeFile(scene.encodeFile(markup)).text);
      scene.getWarnings(editor).warn(markup);
      scene.getTemporaryDisplays(editor).output("output", (print) => print(markup));
      scene.describeDisplayTable(editor);
      return ["main", "list", "*Warnings*", "output"].map((name) => editor.getBuffer(name).text);
    });
    for (const text of texts) assert.ok(text.includes(MARKUP), text);
  });

  assert.deepEqual(LAZY_PARTS.filter((name) => !tab.requests.includes(`/dist/${name}.js`)), [], "parts left untried");
});

test("the code editor's worker needs only a Trusted Types policy of its own", async (t) => {
  const tab = await openStrict(t, POLICY, { trustedTypes: TRUSTED_TYPES.replace("'none'", "glyphrow") });
  const syntax = await tab.run(async (scene) => {
    const { createCodeEditor } = await import("/dist/code.js");
    const { markup } = scene;
    const theme = { colors: { "editor.background": markup }, tokenColors: [{ settings: { foreground: markup } }] };
    scene.editor = await createCodeEditor(scene.addHost(), { value: markup, fileName: `${markup}.json`, theme });
    scene.catchErrors();
    await scene.editor.whenIdle();
    return scene.editor.buffer.getTextProperty(1, "syntaxClass");
  });
  assert.equal(syntax, "string");
  await assertHarmless(tab);
});

test("an embedded page cannot be given HTML under Trusted Types, and says what to do instead", async (t) => {
  const tab = await openStrict(t, POLICY);
  const { code, message } = await tab.run(async ({ failureOf, markup }) => {
    const { EmbeddedPage } = await import("/dist/widgets.js");
    return failureOf(() => new EmbeddedPage({ title: "Page", width: 20, height: 20 }).showHtml(markup));
  });
  assert.equal(code, "load");
  assert.match(message, /use gotoUri/);
});

test("SVG needs only img-src blob:, and neither runs its scripts nor fetches what it links to", async (t) => {
  const tab = await openStrict(t, `${POLICY}; img-src 'self' blob:`);
  const sizes = await tab.run(async ({ editor, buffer, markup }) => {
    const { Svg } = await import("/dist/svg.js");
    const built = new Svg(30, 20, { ariaLabel: markup });
    built.text(markup, { fontFamily: markup, y: 10 });
    const stray = new URL("/stray", location.href);
    const data = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20" onload="fetch('${stray}')">
      <style>@import url(${stray});</style><script>fetch("${stray}")</script>
      <image href="${stray}" width="9" height="9"/>
    </svg>`;
    const images = [built.image(), { data, css: `</style>${markup}` }];
    images.forEach((image, index) => buffer.putTextProperty(index, index + 1, "display", { image }));
    await editor.whenIdle();
    return Promise.all(images.map(async (image) => (await editor.images.size(image)).width));
  });
  assert.deepEqual(sizes, [30, 40]);
  await assertHarmless(tab);
});
