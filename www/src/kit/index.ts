// `glyphrow/kit`: what every extension needs. The package's own extras are built on nothing else.

export { isApple } from "../base/keys.js";
export { fetchAsset } from "./assets.js";
export {
  argumentError, check, checkDisplayAction, defineOptions, type Expected, guardRecursion, isKind, type Kind, plainText,
} from "./checks.js";
export { type CodeSupport, getCodeSupport, provideCodeSupport } from "./code-support.js";
export { decorateWindows } from "./decorate-windows.js";
export { followText, type FollowTextOptions } from "./follow-text.js";
export { Lifetime, type LifetimeOptions } from "./lifetime.js";
export { getOutputBuffer } from "./output.js";
export { type PanelOptions, showPanel } from "./panel.js";
export { type Popup, type PopupOptions, showPopup } from "./popup.js";
export { clampPos, lineEnd, lineEnding } from "./positions.js";
export { addScrollMarks, type ScrollMarks, type ScrollMarksOptions } from "./scroll-marks.js";
export { Search, type SearchQuery } from "./search/search.js";
export { styledElement } from "./styled-element.js";
export { type Work, WorkQueue } from "./work-queue.js";
