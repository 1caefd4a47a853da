// Copies of the built core that fail on demand, so that the shipped one needs no hook for tests.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { encode, Reader, withSections } from "../../../scripts/build/wasm-data.mjs";
import { DIST } from "../../../scripts/lib/paths.mjs";

const [MEMORY, GLOBALS, EXPORTS, CODE] = [5, 6, 7, 10];
const [UNREACHABLE, IF, END, GET, SET, CONST, IS_ZERO, SUBTRACT] = [0x00, 0x04, 0x0b, 0x23, 0x24, 0x41, 0x45, 0x6b];
const [I32, NO_RESULT, MUTABLE, HAS_MAXIMUM, GLOBAL_KIND] = [0x7f, 0x40, 1, 1, 3];
const PAGES_PER_MEGABYTE = 16;

const builtCore = () => readFileSync(join(DIST, "glyphrow.wasm"));

/** Its memory cannot grow past so many megabytes. */
export function coreWithMemoryOf(megabytes) {
  return withSections(builtCore(), {
    [MEMORY](body) {
      const least = new Reader(body.subarray(2)).number();
      return Buffer.from([1, HAS_MAXIMUM, ...encode(least), ...encode(megabytes * PAGES_PER_MEGABYTE)]);
    },
  });
}

/** It exports the number `fuse`. Each function takes one off as it starts, and traps if that leaves none. */
export function coreWithFuse() {
  let fuse;
  const append = (reader, entry) => Buffer.concat([encode(reader.number() + 1), reader.rest, entry].map(bytes));
  return withSections(builtCore(), {
    [GLOBALS](body) {
      fuse = encode(new Reader(body).number());
      return append(new Reader(body), [I32, MUTABLE, CONST, 0, END]);
    },
    [EXPORTS]: (body) => append(new Reader(body), [4, ...Buffer.from("fuse"), GLOBAL_KIND, ...fuse]),
    [CODE](body) {
      const burn = [GET, ...fuse, CONST, 1, SUBTRACT, SET, ...fuse];
      burn.push(GET, ...fuse, IS_ZERO, IF, NO_RESULT, UNREACHABLE, END);
      const reader = new Reader(body);
      const next = () => startingWith(burn, reader.bytes(reader.number()));
      const functions = Array.from({ length: reader.number() }, next);
      return Buffer.concat([bytes(encode(functions.length)), ...functions]);
    },
  });
}

function startingWith(instructions, code) {
  const reader = new Reader(code);
  // Each group of locals is a count and a type.
  for (let numbers = 2 * reader.number(); numbers > 0; numbers--) reader.number();
  const locals = code.subarray(0, code.length - reader.rest.length);
  return Buffer.concat([encode(code.length + instructions.length), locals, instructions, reader.rest].map(bytes));
}

function bytes(values) {
  return Buffer.from(values);
}

/** Gives the scene `mountAfresh(options)`: an editor with an instance of `core` to itself, whose exports are `wasm`. */
export async function useCore(tab, core) {
  await tab.page.route("**/patched.wasm", (route) => route.fulfill({ contentType: "application/wasm", body: core }));
  await tab.run(async (scene) => {
    const module = await WebAssembly.compileStreaming(fetch("/patched.wasm"));
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (source, imports) => {
      const instance = await instantiate(source, imports);
      if (source === module) scene.wasm = instance.exports;
      return instance;
    };
    let copies = 0;
    scene.host = scene.addHost();
    scene.mountAfresh = async (options) => {
      scene.editor?.destroy();
      scene.glyphrow = await import(`/dist/glyphrow.js?${copies++}`);
      const editor = await scene.glyphrow.createEditor(scene.host, { ...options, wasm: module });
      Object.assign(scene, { editor, buffer: editor.buffer, view: editor.selectedWindow, errors: [] });
      scene.catchErrors();
      return scene;
    };
  });
}
