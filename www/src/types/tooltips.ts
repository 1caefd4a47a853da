import type { TextBuffer } from "./buffer.js";
import type { RichText, WindowArea } from "./properties.js";
import type { EditorWindow } from "./window.js";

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

/** Shows the property `helpEcho` where the pointer rests, and at the caret for the command `showHelp` (F1). */
export declare class Tooltips {
  private constructor();

  /** With false, help goes to the echo area instead. Default: true. */
  enabled: boolean;

  /** How long the pointer must rest, in milliseconds. Default: 500. */
  delay: number;

  /** The size and place of the box. Default: {}. */
  parameters: TooltipParameters;

  /**
   * Asked in turn wherever help is wanted, even where there is no `helpEcho`. The first to return text has that shown
   * instead, and `true` says that the page has seen to it. Default: none.
   */
  functions: ((event: TooltipEvent) => RichText | boolean | null | void)[];

  /** Shows a tooltip now, by a point in client coordinates. It goes as any other does. */
  show(text: RichText, point: { x: number; y: number }): void;

  /** Takes away the tooltip, if there is one. */
  hide(): void;
}
