import "monaco-editor/languages/definitions/javascript/register.js";
import { create as createPlain } from "../editors/monaco.mjs";

export const create = (host, options) => createPlain(host, { ...options, language: "javascript" });
