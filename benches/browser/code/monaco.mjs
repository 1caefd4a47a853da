import "monaco-editor/languages/definitions/typescript/register.js";
import { create as createPlain } from "../editors/monaco.mjs";

export const create = (host, options) => createPlain(host, { ...options, language: "typescript" });
