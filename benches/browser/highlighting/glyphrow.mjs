import { parser } from "@lezer/javascript";
import { highlight } from "glyphrow/lezer";
import { create as createPlain } from "../editors/glyphrow.mjs";

export const create = (host, options) =>
  createPlain(host, { ...options, language: (editor) => highlight(editor, parser) });
