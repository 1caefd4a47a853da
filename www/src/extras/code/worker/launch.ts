// Starts the worker. Its files are beside the package's script, or where Vite or webpack has put them. Where they are
// on another origin, or a bundler has left them behind, it is made from a module that holds them.

import { loadInlineWorker } from "../catalogue.js";
import { loaded } from "../loading.js";
import type { Reply, Start } from "./protocol.js";

interface Policy {
  createScriptURL(address: string): string;
}

interface WithTrustedTypes {
  trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
}

let policy: Policy | undefined;
/** The way that has worked. */
let isInline = false;
let inlineAddress: string | undefined;

function trusted(address: string): string {
  const plain = { createScriptURL: (own: string) => own };
  try {
    policy ??= (globalThis as WithTrustedTypes).trustedTypes?.createPolicy("glyphrow", plain);
  } catch {
    policy = plain; // The page may allow no such policy, and yet require none or have a default one.
  }
  return (policy ?? plain).createScriptURL(address);
}

function launchFrom(address: string, wasm: Start): Promise<Worker> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(trusted(address), { name: "glyphrow colours" });
    const fail = (message: string) => {
      worker.terminate();
      reject(new Error(message));
    };
    worker.onerror = (event) => {
      event.preventDefault();
      fail(event.message ?? "its script was refused, or is not there");
    };
    worker.onmessage = ({ data }: MessageEvent<Reply>) => data.type === "failed" ? fail(data.message) : resolve(worker);
    worker.postMessage(wasm);
  });
}

async function launchFromFiles(): Promise<Worker> {
  const script = new URL("./code/worker.js", import.meta.url);
  return await launchFrom(script.href, { address: new URL("./code/oniguruma.wasm", import.meta.url).href });
}

async function launchInline(): Promise<Worker> {
  const { script, wasm } = await loadInlineWorker();
  inlineAddress ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const worker = await launchFrom(inlineAddress, { base64: wasm });
  isInline = true;
  return worker;
}

export function launch(): Promise<Worker> {
  return loaded("the worker for colours", () => isInline ? launchInline() : launchFromFiles().catch(launchInline));
}
