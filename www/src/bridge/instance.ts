// Loads the one wasm instance that all editors of a page share.

import initialize from "#core";
import { fetchAsset } from "../base/assets.js";
import { hasTag, wrongArgument } from "../base/check.js";
import { failure } from "../base/failure.js";
import { fetchFile, isAddress, isBytes } from "../base/sources.js";
import type { EditorOptions } from "../types/options.js";
import { restoreTables } from "./tables.js";

type Source = EditorOptions["wasm"];

let loading: Promise<WebAssembly.Memory> | undefined;

export function checkWasmSource(source: unknown): void {
  if (source === undefined || isAddress(source) || isBytes(source)) return;
  if (hasTag(source, "Response") || hasTag(source, "WebAssembly.Module")) return;
  throw wrongArgument("wasm", "a URL, a Response, bytes or a WebAssembly.Module", source);
}

/** Resolves with the instance's memory. After a failure, the next call tries again. */
export function loadInstance(source: Source, base: string): Promise<WebAssembly.Memory> {
  return loading ??= instantiate(source, base).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
}

async function instantiate(source: Source, base: string): Promise<WebAssembly.Memory> {
  let name = "glyphrow.wasm";
  try {
    const module = isAddress(source) ? await fetchFile(source, base) : source ?? await fetchAsset("core");
    if (module instanceof Response) name = module.url || name;
    const { memory } = await initialize({ module_or_path: module });
    restoreTables(memory.buffer);
    return memory;
  } catch (cause) {
    throw failure("load", `${name} could not be loaded`, cause);
  }
}
