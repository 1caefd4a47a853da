// Each adapter in this folder is that of ../editors, with the editor's own highlighting of TypeScript.
export { create } from "../editors/empty.mjs";
