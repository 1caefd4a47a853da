export { TextBuffer } from "../types/buffer.js";
export { Editor } from "../types/editor.js";
export { EditorFrame } from "../types/frame.js";
export { Marker } from "../types/marker.js";
export { Overlay } from "../types/overlay.js";
export { EditorWindow } from "../types/window.js";
