export { create } from "../code/glyphrow.mjs";
