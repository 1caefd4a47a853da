import type { Change } from "./basics.js";
import type { TextBuffer } from "./buffer.js";
import type { ChangeSet, EditAction } from "./changes.js";
import type { GutterMouseDown } from "./gutters.js";
import type { Properties, WindowArea } from "./properties.js";
import type { EditorWindow } from "./window.js";

/** What {@link Editor.on} passes to listeners. */
export interface EditorEvents {
  /** After each edit or outermost transaction. */
  change: TextChangeEvent;
  selectionChange: { window: EditorWindow };
  scroll: { window: EditorWindow };
  focus: { window: EditorWindow };
  blur: { window: EditorWindow };
  click: EditorClick;
  /** Ahead of the selecting that a press beside a line does, which listeners can prevent. */
  gutterMouseDown: GutterMouseDown;
  /** A part of an image's `map` was chosen. */
  hotSpotClick: HotSpotClick;
  /** A window or a frame may have been made, deleted, resized, selected or given another buffer. */
  layoutChange: Record<never, never>;
  /** Just before a buffer is killed, while it can still be read. */
  bufferKill: { buffer: TextBuffer };
  bufferRename: { buffer: TextBuffer; oldName: string };
  /** Before a window is laid out, to be painted or asked about. What listeners change is part of that same layout. */
  preRedisplay: { window: EditorWindow };
  /**
   * {@link Editor.whenIdle} asks whether the screen is final. A listener with work under way passes its promise to
   * `waitUntil`, and is asked again once that has settled.
   */
  beforeIdle: { waitUntil(work: Promise<unknown>): void };
  /**
   * Once all windows are laid out and their blocks measured. What listeners change is painted in the same frame: the
   * windows are then laid out again and this is raised again, up to 8 times.
   */
  prePaint: Record<never, never>;
  /** The message has left the echo area, and no other has taken its place. */
  echoAreaClear: Record<never, never>;
  /** A failure with no caller to throw to. With no listener it goes to `reportError`. */
  error: { error: unknown };
}

/** An earlier listener may have edited the buffer again, in which case that event follows this one. */
export interface TextChangeEvent {
  buffer: TextBuffer;
  /** They apply in order: each one's range is in the text that the one before it left. */
  changes: Change[];
  /** The same as one value, with the snapshots before and after. */
  changeSet: ChangeSet;
  /** "user", "undo", "redo", "api", or what `transact` or `applyChanges` got. */
  origin: unknown;
  /** Null for a program's edit, unless that is an undo or a redo. */
  action: EditAction | null;
}

/** A click or tap in a window. What it hit is as it was when the button went down. */
export interface EditorClick {
  window: EditorWindow;
  area: WindowArea;
  /** The position of the character under the pointer, or the nearest. Beside a row, where that row starts. */
  pos: number;
  /** Whether the pointer was on the character at `pos`, or on what is shown in its place. */
  isOnText: boolean;
  /** The properties within the string that was hit, such as an `afterString` or the header line. Otherwise empty. */
  stringProperties: Properties;
  /** The browser's event, for modifier keys and coordinates. */
  event: MouseEvent;
}

/** A hot spot was clicked, or pressed with Enter or Space. */
export interface HotSpotClick {
  window: EditorWindow;
  id: string;
  event: MouseEvent | KeyboardEvent;
}
