import { createCodeEditor } from "glyphrow/code";
import { create as createPlain } from "../editors/glyphrow.mjs";

/** All of its aids are on, but for the list of words: the others open none either. */
const make = (host, options) => createCodeEditor(host, { ...options, language: "typescript", wordCompletion: false });

export const create = (host, options) => createPlain(host, { ...options, make });
