// The package as `npm pack` makes it, installed in a project outside the checkout.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { after, before, test } from "node:test";
import { stripVTControlCharacters } from "node:util";
import { CARGO_TARGET, NODE_MODULES, ROOT } from "../../scripts/lib/paths.mjs";
import { launch, serve } from "../support/browser.mjs";
import { glyphWidths, look, openPage, openWithFont, useCodeEditor, useEditor, webFont } from "./page.mjs";
import { makeScratch, NPM_QUIETLY, runIn } from "./project.mjs";

const { scratch, project } = makeScratch();
const installed = join(project, "node_modules/glyphrow");
const node = (...args) => runIn(project, process.execPath, args);
const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
let browser;
let tarball;

before(async () => {
  const [{ filename }] = JSON.parse(await runIn(ROOT, "npm", ["pack", "--json", "--pack-destination", scratch]));
  tarball = join(scratch, filename);
  await runIn(project, "npm", ["install", "--include=dev", ...NPM_QUIETLY, tarball]);
  browser = await launch();
});
after(() => browser?.close());

async function originOf(t, mounts, headers) {
  const server = await serve(mounts, headers);
  t.after(server.close);
  return server.origin;
}

const plainPage = async (t, headers) => `${await originOf(t, { "": project }, headers)}/plain.html`;

let plainPicture;
async function assertSameAsPlainPage(t, url) {
  plainPicture ??= await useEditor(t, browser, await plainPage(t));
  assert.ok(plainPicture.equals(await useEditor(t, browser, url)), "the pixels are those of the plain page");
}

/** Resolves to the address that the server prints. */
async function startVite(t, vite) {
  const args = [`node_modules/${vite}/bin/vite.js`, "--host", "127.0.0.1", "--port", "0", "--force"];
  const server = spawn(process.execPath, args, { cwd: project, stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(server, "exit");
  t.after(() => (server.kill(), exited));
  let output = "";
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    output += chunk;
    const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(stripVTControlCharacters(output));
    if (address) return address[0];
  }
  throw new Error(`Vite stopped: ${output}`);
}

test("works in a plain page", async (t) => {
  await useEditor(t, browser, await plainPage(t));
});

test("looks and works the same under a strict Content Security Policy", async (t) => {
  const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  await assertSameAsPlainPage(t, await plainPage(t, { "content-security-policy": policy }));
});

for (const vite of ["vite", "vite-7"]) {
  test(`works under the dev server of ${vite}`, async (t) => {
    await assertSameAsPlainPage(t, await startVite(t, vite));
  });

  test(`works when built by ${vite}`, async (t) => {
    await node(`node_modules/${vite}/bin/vite.js`, "build");
    await assertSameAsPlainPage(t, await originOf(t, { "": join(project, "dist") }));
  });
}

test("works when built by webpack", async (t) => {
  await node("node_modules/webpack/bin/webpack.js", "--mode", "production");
  // Without node_modules in reach, every file must come from webpack's output.
  const origin = await originOf(t, { "": project, node_modules: join(scratch, "nothing") });
  await assertSameAsPlainPage(t, `${origin}/webpack.html`);
});

test("the code editor works in a plain page, under a strict policy and from another origin", async (t) => {
  const policy = "default-src 'self'; img-src data:; script-src 'self' 'wasm-unsafe-eval'";
  const trustedTypes = "require-trusted-types-for 'script'; trusted-types glyphrow";
  const headers = { "content-security-policy": `${policy}; ${trustedTypes}` };
  const cdn = await originOf(t, { "": project }, { "access-control-allow-origin": "*" });
  const strict = `${await originOf(t, { "": project }, headers)}/code/plain.html`;
  const far = `${await originOf(t, { code: join(project, "code") })}/code/plain.html#${cdn}`;
  for (const url of [strict, far]) assert.deepEqual(await useCodeEditor(t, browser, url), []);
});

test("the code editor works when built by Vite", async (t) => {
  await node("node_modules/vite/bin/vite.js", "build", "code");
  assert.deepEqual(await useCodeEditor(t, browser, await originOf(t, { "": join(project, "code/dist") })), []);
});

test("the code editor needs no file of its own copied by a bundler that carries only modules", async (t) => {
  const out = join(scratch, "esbuild");
  const options = ["--bundle", "--splitting", "--format=esm", `--outdir=${out}`];
  await runIn(project, join(NODE_MODULES, ".bin/esbuild"), ["code/main.js", ...options]);
  cpSync(join(project, "code/index.html"), join(out, "index.html"));
  for (const name of ["glyphrow.wasm", "mono-regular.ttf"]) cpSync(join(installed, "dist", name), join(out, name));
  await useCodeEditor(t, browser, await originOf(t, { "": out }));
});

/** Imports a module in a new process, after `peers`. Resolves to the browser globals that it read, and its exports. */
async function importInNode(specifier, peers = []) {
  const script = `
    for (const peer of ${JSON.stringify(peers)}) await import(peer);
    const touched = [];
    const names = ["window", "self", "document", "navigator", "location", "matchMedia", "devicePixelRatio", "fetch",
      "HTMLElement", "ResizeObserver", "OffscreenCanvas", "CSSStyleSheet", "requestAnimationFrame"];
    for (const name of names) Object.defineProperty(globalThis, name, { get: () => void touched.push(name) });
    const exported = Object.keys(await import("${specifier}"));
    console.log(JSON.stringify({ touched, exported }));`;
  return JSON.parse(await node("--input-type=module", "--eval", script));
}

test("is imported in Node without its peers, and without touching a browser global", async () => {
  const { touched, exported } = await importInNode("glyphrow");
  assert.deepEqual(touched, []);
  assert.ok(exported.includes("createEditor"));
});

test("each subpath is imported in Node, and touches no browser global", async () => {
  const peers = Object.keys(manifest.peerDependencies ?? {});
  for (const peer of peers) {
    mkdirSync(dirname(join(project, "node_modules", peer)), { recursive: true });
    symlinkSync(join(NODE_MODULES, peer), join(project, "node_modules", peer));
  }
  const subpaths = Object.entries(manifest.exports).filter(([path, { types }]) => path !== "." && types);
  assert.ok(subpaths.length > 0);
  for (const [path, { default: file }] of subpaths) {
    const imports = [...readFileSync(join(installed, file), "utf8").matchAll(/\bfrom ?"([@\w][\w/.-]*)"/g)];
    const { touched, exported } = await importInNode(join("glyphrow", path), imports.map((match) => match[1]));
    assert.deepEqual(touched, [], path);
    assert.ok(exported.length > 0, path);
  }
});

test("publint finds nothing to warn of", async () => {
  await runIn(ROOT, join(NODE_MODULES, ".bin/publint"), ["run", tarball, "--strict"]);
});

test("every module's types are found, under each resolution that ES modules use", async () => {
  const options = ["--profile", "esm-only", "--exclude-entrypoints", "./glyphrow.wasm"];
  await runIn(ROOT, join(NODE_MODULES, ".bin/attw"), [tarball, ...options]);
});

for (const [module, resolution] of Object.entries({ nodenext: "nodenext", esnext: "bundler" })) {
  test(`its declarations check in strict TypeScript with ${resolution} resolution`, async () => {
    const options = ["--strict", "--noEmit", "--module", module, "--moduleResolution", resolution];
    await node("node_modules/typescript/bin/tsc", ...options, "--lib", "es2022,dom", "src/typed.ts");
  });
}

test("ships its licences, and no dependency, internal type or path of this machine", () => {
  const read = (name) => readFileSync(join(installed, name), "latin1");
  assert.match(read("LICENSE"), /^MIT License/);
  assert.match(read("dist/mono-LICENSE.txt"), /SIL Open Font License/);
  assert.match(read("dist/bundled-LICENSES.txt"), /^chardet [^]*^iconv-lite [^]*Permission is hereby granted/m);
  assert.match(read("dist/wasm-LICENSES.txt"), /^gif [^]*^rustybuzz /m);
  assert.equal(JSON.parse(read("package.json")).dependencies, undefined);

  const forbidden = [ROOT, CARGO_TARGET, join(homedir(), ".cargo"), "/rustlib/", "/usr/src/", '"#core"', "@internal"];
  for (const name of readdirSync(join(installed, "dist"), { recursive: true }).filter((name) => name.includes("."))) {
    const contents = read(join("dist", name));
    assert.deepEqual(forbidden.filter((text) => contents.includes(text)), [], `in ${name}`);
  }
});

test("WOFF and WOFF2 files of one font give the same pixels", async (t) => {
  const { page } = await openPage(t, browser, await plainPage(t));
  const pictures = [];
  for (const format of ["woff", "woff2"]) {
    await openWithFont(page, webFont(format));
    const [narrow, wide] = await glyphWidths(page);
    assert.ok(wide > 2 * narrow, `the ${format} font is in use`);
    pictures.push((await look(page)).png);
  }
  assert.ok(pictures[0].equals(pictures[1]));
});

test("a corrupt WOFF or WOFF2 file is refused, and the next font still loads", async (t) => {
  const { page } = await openPage(t, browser, await plainPage(t));
  for (const format of ["woff", "woff2"]) {
    const font = webFont(format);
    const corruptions = {
      "only a signature": font.subarray(0, 4),
      "cut short": font.subarray(0, font.length / 2),
      "huge tables": Buffer.from(font).fill(0xff, 48, 100),
      "scrambled data": Buffer.from(font).fill("noise", 600),
    };
    for (const [name, bytes] of Object.entries(corruptions)) {
      await assert.rejects(openWithFont(page, bytes), /WOFF2? file is corrupt/, `${format}, ${name}`);
    }
    await openWithFont(page, font);
  }
});
