import { create as createPlain } from "../editors/ace.mjs";
import "ace-builds/src-noconflict/mode-javascript.js";

export const create = (host, options) => createPlain(host, { ...options, language: "ace/mode/javascript" });
