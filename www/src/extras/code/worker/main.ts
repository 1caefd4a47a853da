// The worker's script.

import { createOnigurumaEngine } from "@shikijs/engine-oniguruma";
import type { IOnigLib } from "@shikijs/vscode-textmate";
import { compile, type Compiled } from "./compile.js";
import type { Reply, Request, Start } from "./protocol.js";
import { Tokenizer } from "./tokenizer.js";

/** Patterns that are shorter together take no time to compile. */
const MANY_CHARACTERS = 2000;

const compiled = new Map<number, Compiled>();
const reply = (message: Reply) => postMessage(message);
let engine: IOnigLib;

/** Compiling can take long with no fault of the line that needs it, which the watchdog has to know. */
function compiling<T>(work: () => T): T {
  reply({ type: "compiling", isCompiling: true });
  const result = work();
  reply({ type: "compiling", isCompiling: false });
  return result;
}

async function start(wasm: Start): Promise<Reply> {
  const bytes = "address" in wasm
    ? await (await fetch(wasm.address)).arrayBuffer()
    : Uint8Array.from(atob(wasm.base64), (each) => each.charCodeAt(0));
  const oniguruma = await createOnigurumaEngine(bytes);
  engine = {
    createOnigString: (text) => oniguruma.createString(text),
    createOnigScanner(sources) {
      const create = () => oniguruma.createScanner(sources);
      return sources.join().length < MANY_CHARACTERS ? create() : compiling(create);
    },
  };
  return { type: "started" };
}

function answer(request: Request): Reply {
  const { key, set, forget = -1 } = request;
  compiled.get(forget)?.dispose();
  compiled.delete(forget);
  if (set) compiled.set(key, compiling(() => compile(set, engine)));
  const { grammar, met } = compiled.get(key)!;
  const result = new Tokenizer(grammar, request, (text) => reply({ type: "line", text })).run();
  return { type: "done", result: { ...result, met: [...met] } };
}

onmessage = async ({ data }: MessageEvent<Start | Request>) => {
  try {
    reply("key" in data ? answer(data) : await start(data));
  } catch (error) {
    reply({ type: "failed", message: error instanceof Error ? error.message : String(error) });
  }
};
