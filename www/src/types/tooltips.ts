import type { TextBuffer } from "../api/buffer/index.js";
import type { RichText, WindowArea } from "./properties.js";
import type { EditorWindow } from "../api/window.js";

/** The text of a tooltip, or a function that is asked for it each time. */
export type HelpEcho = RichText | ((window: EditorWindow, pos: number) => RichText | null);

/** The place that help is wanted for: where the pointer rests, or what the keyboard asked about. */
export interface TooltipEvent {
  window: EditorWindow;
  buffer: TextBuffer;
  area: WindowArea;
  /** The position of the character there, or of the nearest. */
  pos: number;
  /** Whether it is the character at `pos`, or what is shown in its place. */
  isOnText: boolean;
  /** What `helpEcho` says there. */
  text: RichText | null;
  /** In client coordinates. */
  x: number;
  y: number;
}

/** The box of a tooltip, in pixels. Its font and colours are those of the face `tooltip`. */
export interface TooltipParameters {
  /** A fixed place, from the top left of the editor. It overrides the offset. */
  left?: number;
  top?: number;
  /** From the pointer. The default, 12, leaves it a way straight down. */
  offsetX?: number;
  /** From the row. Default: 4. */
  offsetY?: number;
  /** Default: 480. */
  maxWidth?: number;
  /** Default: 1. */
  borderWidth?: number;
  /** At the sides; above and below it is half as much. Default: 6. */
  padding?: number;
}
