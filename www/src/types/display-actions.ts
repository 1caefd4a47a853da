// Where `displayBuffer` shows a buffer.

import type { Pattern } from "./basics.js";
import type { TextBuffer } from "./buffer.js";
import type { EditorFrame, FrameParameters } from "./frame.js";
import type { Side, WindowLength } from "./tiling.js";
import type { EditorWindow } from "./window.js";

/** A function is given the window, and resizes it as it likes. */
export type WindowSize = WindowLength | ((window: EditorWindow) => void);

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
  /**
   * For `inDirection` and `inAtomWindow`. "main" is all but the side windows. So is "root" for `inAtomWindow`, but for
   * `inDirection` it takes them in, and the new window goes outside them. Default: the selected one.
   */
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
