import type { Px } from "./basics.js";
import type { EditorWindow } from "./window.js";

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

/**
 * A rectangle that windows tile. The first fills the editor's host. Another is a panel that floats over the page, or
 * fills a second host. A child frame is placed by its parent, and is hidden and deleted with it.
 */
export declare class EditorFrame {
  private constructor();

  /** In cyclic order, from the top left. */
  get windows(): EditorWindow[];

  /** The window that is selected, or was when this frame last was. */
  get selectedWindow(): EditorWindow;

  get parent(): EditorFrame | null;

  /** False once it is deleted, or the editor destroyed. */
  get isLive(): boolean;

  /** A copy, which includes what a person has done to its place, size and visibility. */
  get parameters(): FrameParameters;

  /** Changes these parameters, and keeps the others. A frame in a host has the place and size of its host. */
  set(parameters: FrameParameters): void;

  /** Gives its windows equal room. Side windows keep their sizes. */
  balance(): void;

  /** Makes it visible, and puts it over the other frames. */
  raise(): void;

  /** Raises it, selects its window and gives that the keyboard. */
  focus(): void;

  /** With its windows and its child frames. The buffers stay. The first frame cannot be deleted. */
  delete(): void;
}
