import type { Face } from "./faces.js";

/** For {@link TextBuffer.addBlock}. */
export interface BlockOptions {
  /** Any position in the line. */
  pos: number;
  side: "above" | "below";
  /** It enters the page with a redisplay, which {@link Editor.whenIdle} waits for. */
  element?: HTMLElement;
  /** In pixels, up to 10,000,000. With an element, an estimate for until that has been measured. Default: 0. */
  height?: number;
  /** Its background fills the room. */
  face?: Face;
}

/** Room above or below a line. It ends with its buffer. */
export interface Block {
  /** It follows edits. Null once the block is deleted. */
  get pos(): number | null;
  get side(): "above" | "below";
  get element(): HTMLElement | null;
  /** In pixels. That of a block with an element follows the element, whatever is set. */
  get height(): number;
  set height(height: number);
  /** Scrolls the selected window, or else the first that shows the buffer, as little as it takes to show the block. */
  scrollIntoView(): void;
  /** Also takes its element out of the page. */
  delete(): void;
}

/** A line as a window shows it, from {@link EditorWindow.measureLines}. Heights are in pixels. */
export interface MeasuredLine {
  /** Of lines that a fold joins, the first that shows. */
  line: number;
  /** The height of its rows. It is measured up to 20,000. */
  height: number;
  /** That of its blocks on each side. */
  above: number;
  below: number;
}
