// The classes of the API, under their public names. classes.d.ts gives them the declarations in types/.

export { WholeBuffer as TextBuffer } from "./buffer/index.js";
export { EditorObject as Editor } from "./editor.js";
export { FrameObject as EditorFrame } from "./frame.js";
export { MarkerObject as Marker } from "./marker.js";
export { OverlayObject as Overlay } from "./overlay.js";
export { WindowObject as EditorWindow } from "./window.js";
