// Monaco with what the code editor has: finding, folding, completion, snippets and so on, but no language service.
export { create } from "../code/monaco.mjs";
import "monaco-editor/features/register.all.js";
