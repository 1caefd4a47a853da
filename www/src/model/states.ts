// What the shim knows of each buffer, window and frame, beyond what the core does.

import type { Lifetime } from "../base/lifetime.js";
import type { Block } from "../types/blocks.js";
import type { TextBuffer } from "../types/buffer.js";
import type { EditAction } from "../types/changes.js";
import type { EditorFrame, FrameParameters } from "../types/frame.js";
import type { Gutter } from "../types/gutters.js";
import type { Settings } from "../types/settings.js";
import type { EditorWindow } from "../types/window.js";
import type { Overlays } from "./overlays.js";
import type { Versions } from "./versions/versions.js";

/** Makes what belongs to a state, when that is first asked for. The classes of the API are on a later floor. */
export interface Makers {
  buffer(state: BufferState): TextBuffer;
  window(state: WindowState): EditorWindow;
  frame(state: FrameState): EditorFrame;
  overlays(state: BufferState): Overlays;
  versions(state: BufferState): Versions;
}

export interface BlockState {
  readonly buffer: BufferState;
  /** The core's. */
  readonly id: number;
  readonly element: HTMLElement | undefined;
  /** As the core was last told. */
  height: number;
  /** The window that has scrolled to it, and is to do so again if its element turns out to have another height. */
  soughtIn?: WindowState | undefined;
  onDelete?: () => void;
}

export class BufferState {
  readonly id: number;
  name: string;
  /** Its own, as the page gave them. */
  readonly settings: Partial<Settings> = {};
  /** What each override in force is to give back, the oldest first. Undefined stands for no value of its own. */
  readonly overridden: Map<string, unknown>[] = [];
  /** These three are by the core's ids. */
  readonly elementBlocks = new Map<number, BlockState>();
  readonly blocks = new Map<number, Block>();
  readonly gutters = new Map<number, Gutter>();
  openTransactions = 0;
  /** What a person did first among the edits that the page has yet to hear of. */
  action: EditAction | null = null;
  /** The editor uses it itself, and the page hears nothing of it. */
  isInternal = false;
  isDying = false;
  readonly #defaults: Partial<Settings>;
  readonly #make: Makers;
  #api: TextBuffer | undefined;
  #overlays: Overlays | undefined;
  #versions: Versions | undefined;

  constructor(make: Makers, id: number, name: string, defaults: Partial<Settings>) {
    this.#make = make;
    this.id = id;
    this.name = name;
    this.#defaults = defaults;
  }

  /** The object by which the page knows it. */
  get api(): TextBuffer {
    return this.#api ??= this.#make.buffer(this);
  }

  get overlays(): Overlays {
    return this.#overlays ??= this.#make.overlays(this);
  }

  get versions(): Versions {
    return this.#versions ??= this.#make.versions(this);
  }

  /** Its own value or else the editor's, as the page gave it. Undefined if it has the core's built-in value. */
  givenSetting<K extends keyof Settings>(name: K): Settings[K] | undefined {
    if (Object.hasOwn(this.settings, name)) return this.settings[name];
    return Object.hasOwn(this.#defaults, name) ? this.#defaults[name] : undefined;
  }
}

export class WindowState {
  readonly id: number;
  readonly frame: FrameState;
  /** Ends when the window is deleted. */
  readonly lifetime: Lifetime;
  readonly parameters = new Map<string, unknown>();
  /** What the functions for its header line and mode line last gave. */
  readonly lineTexts: unknown[] = [];
  buffer: BufferState;
  dedicated: boolean | "side" = false;
  readonly #make: Makers;
  #api: EditorWindow | undefined;

  constructor(make: Makers, id: number, lifetime: Lifetime, buffer: BufferState, frame: FrameState) {
    this.#make = make;
    this.id = id;
    this.lifetime = lifetime;
    this.buffer = buffer;
    this.frame = frame;
  }

  /** The object by which the page knows it. */
  get api(): EditorWindow {
    return this.#api ??= this.#make.window(this);
  }
}

export class FrameState {
  readonly id: number;
  readonly parent: FrameState | undefined;
  /** Ends when the frame is deleted. */
  readonly lifetime: Lifetime;
  parameters: FrameParameters;
  readonly #make: Makers;
  #api: EditorFrame | undefined;

  constructor(make: Makers, id: number, lifetime: Lifetime, parent: FrameState | undefined, given: FrameParameters) {
    this.#make = make;
    this.id = id;
    this.lifetime = lifetime;
    this.parent = parent;
    this.parameters = { visibility: "visible", ...given };
  }

  /** The object by which the page knows it. */
  get api(): EditorFrame {
    return this.#api ??= this.#make.frame(this);
  }
}
