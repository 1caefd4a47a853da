// The plain data of windows, frames and `displayBuffer`.

import type { TextBuffer } from "../api/buffer/index.js";
import type { EditorFrame } from "../api/frame.js";
import type { Pattern } from "./rows.js";
import type { Px } from "./settings.js";
import type { EditorWindow } from "../api/window.js";

export type Side = "above" | "below" | "left" | "right";

/** The settings that say how a buffer's windows are split and framed. Sizes include the bars and fringes. */
export interface SplitSettings {
  /** `popUpWindow` splits a window below if it has this many lines. null: only as a last resort. Default: 80. */
  splitHeightThreshold: number | null;
  /** Otherwise it splits one to the right if it has this many columns. null: never. Default: 160. */
  splitWidthThreshold: number | null;
  /** The lines that a window keeps, unless it is given a size by number or the frame is too small. Default: 4. */
  windowMinHeight: number;
  /** The same in columns. Default: 10. */
  windowMinWidth: number;
  /** Lines do not wrap in a window that has another beside it: always, or below so many columns. Default: false. */
  truncatePartialWidthWindows: boolean | number;
  /** Of the vertical scroll bar, in pixels. Default: 12. */
  scrollBarWidth: number;
  /** Of the horizontal scroll bar, in pixels. Default: 12. */
  scrollBarHeight: number;
}

/**
 * A height in lines or a width in columns, with the bars and fringes; or in pixels; or as a share of the frame; or
 * that of the text area alone; or what the text needs.
 */
export type WindowLength = number | Px | { fraction: number } | { body: number } | "fitToBuffer" | "shrinkIfLarger";

/** Heights are lines and widths are columns. */
export interface FitOptions {
  minHeight?: number;
  maxHeight?: number;
  minWidth?: number;
  maxWidth?: number;
  horizontally?: boolean;
}

/** A function is given the window, and resizes it as it likes. */
export type WindowSize = WindowLength | ((window: EditorWindow) => void);

/** Other names may hold any value, which comes back identical. */
export interface FrameParameters {
  /** Shown in the title bar. Default: the name of the buffer in its selected window. */
  title?: string;
  /** In pixels: from the viewport's edge, or for a child frame from its parent's. Default: near the middle. */
  left?: number;
  top?: number;
  /** Keeps it below this position, or above if there is no room, and hides it while that is off screen. */
  anchor?: { window: EditorWindow; pos: number } | null;
  /** In columns, or pixels. Default: 60, or 40 for a child frame. */
  width?: number | Px;
  /** In lines, or pixels. Default: 16, or 8 for a child frame. */
  height?: number | Px;
  /** An iconified frame shows only its title bar. Default: "visible". */
  visibility?: "visible" | "iconified" | "hidden";
  /** Without a title bar, a person cannot move, resize or close it. Default: true for child frames only. */
  undecorated?: boolean;
  /** An element for the frame to fill, in place of a floating panel. It can be given only when the frame is made. */
  host?: HTMLElement;
  /** The thickness in pixels of the bars between windows. With 0, the default, a hairline takes no room. */
  rightDividerWidth?: number;
  bottomDividerWidth?: number;
  [name: string]: unknown;
}

/** docs/windows.md says what each does. */
export type ActionName =
  | "sameWindow" | "reuseWindow" | "reuseModeWindow" | "inPreviousWindow" | "useSomeWindow" | "useLeastRecentWindow"
  | "popUpWindow" | "belowSelected" | "atBottom" | "inDirection" | "inSideWindow" | "inAtomWindow"
  | "popUpFrame" | "inChildFrame" | "useSomeFrame" | "noWindow";

export type FrameSet = "selected" | "visible" | "visibleOrIconified" | "all" | EditorFrame;

/** Ways to find a window for a buffer, which are tried in order, and the options that they all read. */
export interface DisplayAction {
  /** A function shows the buffer and returns the window, or null to pass. See {@link Editor.tryDisplayAction}. */
  actions?: (ActionName | ((buffer: TextBuffer, alist: DisplayAction) => EditorWindow | null))[];
  /** The selected window is not to be used. */
  inhibitSameWindow?: boolean;
  /** The window that `inPreviousWindow` prefers. */
  previousWindow?: EditorWindow;
  /** The modes that `reuseModeWindow` looks for. Default: the buffer's. */
  mode?: string | string[];
  /** The frames that `useSomeFrame` may use. Default: all but the selected one. */
  framePredicate?: (frame: EditorFrame) => boolean;
  /** Where to look for a window that shows or showed the buffer or its mode. Default: "selected". */
  reusableFrames?: FrameSet;
  /** The window's frame is not raised. */
  inhibitSwitchFrame?: boolean;
  /** Set on the window. */
  windowParameters?: Record<string, unknown>;
  /** What the least recently used window should have. "fullWidth": no window beside it. */
  windowMinWidth?: number | "fullWidth";
  /** The same, and `belowSelected` insists on it. "fullHeight": no window above or below it. */
  windowMinHeight?: number | "fullHeight";
  /** This and the next three apply only to a window that was made for the buffer and has shown no other. */
  windowHeight?: WindowSize | null;
  windowWidth?: WindowSize | null;
  /** For a window that has a floating frame to itself. */
  windowSize?: { columns: number; lines: number; body?: boolean } | ((window: EditorWindow) => void) | null;
  /** See {@link EditorWindow.preserveSize}. */
  preserveSize?: { width?: boolean; height?: boolean };
  /** For a window that is made. Default: "side" for a side window, else false. */
  dedicated?: boolean | "side";
  /** Where to look for the least recently used window. Default: "selected". */
  lruFrames?: FrameSet;
  /** Windows whose `useTime` is later are not taken as least recently used. */
  lruTime?: number;
  /** The window counts as used, so that the next buffer goes elsewhere. */
  bumpUseTime?: boolean;
  popUpFrameParameters?: FrameParameters;
  /** For `inChildFrame`. Default: the selected frame. */
  parentFrame?: EditorFrame;
  childFrameParameters?: FrameParameters;
  /** For `inSideWindow` and `inAtomWindow`. "top" is "above", and "bottom" is "below". Default: "below". */
  side?: Side | "top" | "bottom";
  /** The place among the windows of one side, rising rightwards or downwards. Default: 0. */
  slot?: number;
  /** For `inDirection`: a side of `window`, or with the last four of all windows but the side windows. */
  direction?: Side | "top" | "bottom" | "leftmost" | "rightmost";
  /** For `inDirection` and `inAtomWindow`. Both names mean all but the side windows. Default: the selected one. */
  window?: EditorWindow | "main" | "root";
  /** `noWindow` may end the search. */
  allowNoWindow?: boolean;
  /** Called once the buffer is in the window, and before that is resized. */
  bodyFunction?: (window: EditorWindow) => void;
}

/** An action for the buffers whose names match a pattern, or that a function accepts. */
export interface DisplayRule extends DisplayAction {
  condition: Pattern | ((buffer: TextBuffer) => boolean);
}
