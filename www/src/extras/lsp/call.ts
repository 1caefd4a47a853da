import type { EditorWindow } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";
import type { Asking, OpenDocument } from "./document.js";

/** One run of a command. */
export interface Call extends Required<Asking> {
  document: OpenDocument;
  window: EditorWindow;
  /** The request that it needs, which the server offers. */
  method: string;
  /** Ends when the answer is no longer wanted. */
  lifetime: Lifetime;
}
