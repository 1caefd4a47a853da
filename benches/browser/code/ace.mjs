import { create as createPlain } from "../editors/ace.mjs";
import "ace-builds/src-noconflict/mode-typescript.js";

export const create = (host, options) => createPlain(host, { ...options, language: "ace/mode/typescript" });
