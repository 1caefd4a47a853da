export { createEditor } from "./create-editor.js";
export { GlyphrowError } from "./errors.js";
export { Editor } from "./api/editor.js";
export { TextBuffer } from "./api/buffer.js";
export { Marker } from "./api/marker.js";
export { EditorWindow } from "./api/window.js";
export type * from "./api/face-types.js";
export type * from "./api/types.js";
