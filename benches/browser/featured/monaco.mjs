// Monaco with what the code editor has: finding, folding, completion, snippets and so on, but no language service.
import "monaco-editor/features/register.all.js";

export { create } from "../code/monaco.mjs";
