import { typescriptLanguage } from "@codemirror/lang-javascript";
import { defaultHighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { create as createPlain } from "../editors/codemirror.mjs";

export const create = (host, options) =>
  createPlain(host, { ...options, language: [typescriptLanguage, syntaxHighlighting(defaultHighlightStyle)] });
