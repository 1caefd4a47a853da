import type { EditorCore } from "#core";
import { TextBuffer } from "../api/buffer/index.js";
import type { Change, Edges, Settings } from "../types/settings.js";
import { EditorWindow } from "../api/window.js";
import { Gate } from "../bridge/gate.js";
import { Announcer } from "../view/announcer.js";
import { Hooks } from "./edits/hooks.js";
import { Overlays } from "./overlays.js";
import { RedisplayCallbacks } from "./redisplay.js";
import type { Help } from "../features/tooltips/help.js";
import type { EchoArea } from "../view/echo-area.js";
import type { FrameBox } from "../view/frame-box.js";
import type { ClientPoint, Point } from "../base/geometry.js";
import { Scheduler } from "../view/scheduler.js";
import { FrameState } from "../view/frame-view.js";
import { Layout } from "./tiling.js";
import { Events } from "../base/events.js";
import { Lifetime } from "../base/lifetime.js";
import { shimDefaults } from "./settings.js";

const SELECTIONS_CHANGED = 1;
const SCROLLED = 2;

/** What the shim knows of a buffer, beyond what the core does. */
export class BufferState {
  readonly id: number;
  readonly handle: TextBuffer;
  readonly overlays: Overlays;
  /** Its own, as the page gave them. */
  readonly settings: Partial<Settings> = {};
  openTransactions = 0;
  /** The editor uses it itself, and the page hears nothing of it. */
  isInternal = false;
  isDying = false;

  constructor(context: Context, id: number, name: string) {
    this.id = id;
    this.overlays = new Overlays(context, this);
    this.handle = TextBuffer.create(context, this, name);
  }
}

export class WindowState {
  readonly id: number;
  readonly handle: EditorWindow;
  readonly frame: FrameState;
  /** Ends when the window is deleted. */
  readonly lifetime: Lifetime;
  readonly parameters = new Map<string, unknown>();
  buffer: BufferState;
  dedicated: boolean | "side" = false;
  readonly #context: Context;

  constructor(context: Context, id: number, buffer: BufferState, frame: FrameState) {
    this.#context = context;
    this.id = id;
    this.buffer = buffer;
    this.frame = frame;
    this.lifetime = context.lifetime.child();
    this.handle = EditorWindow.create(context, this);
    context.windowIds.set(this.handle, id);
  }

  /** In the window's own coordinates, which the core's calls take. */
  fromClient(point: ClientPoint): Point {
    const [{ x, y }, { left, top }] = [this.frame.box.fromClient(point), this.#edges()];
    return { x: x - left, y: y - top };
  }

  toClient({ left, top, right, bottom }: Edges): Edges {
    const { left: x, top: y } = this.#edges();
    return this.frame.box.toClient({ left: left + x, top: top + y, right: right + x, bottom: bottom + y });
  }

  #edges(): Edges {
    return this.#context.gate.call((core) => core.edges(this.id, false) as Edges);
  }
}

/** What an update did to the selected window. */
export interface Activity {
  edited: boolean;
  selectionMoved: boolean;
}

/** What all parts of one editor share, and the one path from a change in the core to events and a repaint. */
export class Context {
  readonly events = new Events();
  readonly lifetime = new Lifetime((error) => this.events.emit("error", { error }));
  readonly hooks = new Hooks(this);
  readonly callbacks = new RedisplayCallbacks(this);
  readonly gate: Gate;
  readonly scheduler: Scheduler;
  /** The first frame's. */
  readonly box: FrameBox;
  readonly layout = new Layout(this);
  readonly announcer: Announcer;
  /** Set as the editor starts. */
  tooltips!: Help;
  readonly firstBuffer: BufferState;
  /** Oldest first. */
  readonly buffers: BufferState[];
  /** These two are replaced, never changed, so a loop over them may call the page. */
  windows: WindowState[];
  frames: FrameState[];
  selectedWindow: WindowState;
  /** Of deleted windows too. No id is used twice. */
  readonly windowIds = new WeakMap<object, number>();
  /** The floating frame that was last put over the others. */
  topFrame: FrameState | undefined;
  /** These are set as the editor starts. */
  echoArea!: EchoArea;
  focus!: () => void;
  /** Told of each update before the page is. They must not call the page. */
  readonly watchers: ((activity: Activity) => void)[] = [];
  /** As the page gave them. */
  readonly defaults = shimDefaults();
  /** Whether `mouseFace` or `pointer` has ever been set. */
  hasHoverProperties = false;

  constructor(host: HTMLElement, page: typeof window, memory: WebAssembly.Memory, text: string) {
    this.gate = new Gate(memory, text, (error) => {
      this.lifetime.end();
      this.events.emit("error", { error });
    });
    this.firstBuffer = new BufferState(this, this.gate.call((core) => core.first_buffer()), "main");
    this.buffers = [this.firstBuffer];
    const frame = new FrameState(this, 0, undefined, { host });
    this.frames = [frame];
    this.box = frame.box;
    this.selectedWindow = new WindowState(this, 0, this.firstBuffer, frame);
    this.windows = [this.selectedWindow];
    this.scheduler = new Scheduler(page, this.lifetime);
    this.scheduler.prepare = () => this.callbacks.run(this.staleWindows());
    this.announcer = new Announcer(this);
  }

  /** Those that the next paint is for. An edit leaves the windows of other buffers alone. */
  staleWindows(): WindowState[] {
    const { scope } = this.scheduler;
    return scope ? this.windows.filter((window) => scope.has(window.buffer)) : this.windows;
  }

  /** Tells the core the present sizes of the hosts. */
  measure(): void {
    for (const { box } of this.frames) box.measure();
  }

  /** Undefined if the setting has the core's built-in value. */
  givenSetting<K extends keyof Settings>(buffer: BufferState, name: K): Settings[K] | undefined {
    if (Object.hasOwn(buffer.settings, name)) return buffer.settings[name];
    return Object.hasOwn(this.defaults, name) ? this.defaults[name] : undefined;
  }

  /** Makes a call that changes only how things look. */
  restyle(action: (core: EditorCore) => void): void {
    this.gate.call(action);
    this.scheduler.request();
  }

  /** As {@link update}, for a call that may change the text. It takes `text` as staged. */
  edit<T>(buffer: BufferState, action: (core: EditorCore) => T, origin: unknown = "api", text?: string): T {
    const result = this.hooks.edit(buffer, action, text);
    return this.update(buffer, () => result, origin);
  }

  /** Makes a call that may change a buffer's properties or its windows, and announces what it did. */
  update<T>(buffer: BufferState, action: (core: EditorCore) => T, origin: unknown = "api"): T {
    const result = this.gate.call(action);
    const activity = this.collectEvents(buffer, origin);
    for (const watcher of this.watchers) watcher(activity);
    this.tellPage();
    return result;
  }

  /** Calls the hooks and listeners that are waiting. */
  tellPage(): void {
    this.hooks.callAfter();
    this.events.flush();
  }

  /** Queues the events for what has happened to a buffer, unless a transaction still holds them back. */
  collectEvents(buffer: BufferState, origin: unknown): Activity {
    this.scheduler.requestFor(buffer);
    if (buffer.openTransactions > 0) return { edited: false, selectionMoved: false };
    buffer.overlays.collectDeleted();
    const wanted = this.events.isWanted("change") && !buffer.isInternal;
    const changes = this.gate.call((core) => core.take_changes(buffer.id, wanted) as Change[] | undefined);
    if (changes && wanted) this.events.enqueue("change", { buffer: buffer.handle, changes, origin });
    const selectionMoved = this.collectWindowEvents();
    return { edited: changes !== undefined && buffer === this.selectedWindow.buffer, selectionMoved };
  }

  /** Returns whether the selected window's selection moved. */
  collectWindowEvents(): boolean {
    let selectionMoved = false;
    for (const window of this.windows) {
      if (window.buffer.openTransactions > 0) continue;
      const happened = this.gate.call((core) => core.take_window_events(window.id));
      if (happened & SELECTIONS_CHANGED) {
        this.events.enqueue("selectionChange", { window: window.handle });
        selectionMoved ||= window === this.selectedWindow;
      }
      if (happened & SCROLLED) this.events.enqueue("scroll", { window: window.handle });
    }
    return selectionMoved;
  }

  /** Brings the size, the layout and the screen up to date. */
  redisplay(): void {
    this.gate.checkOpen();
    this.measure();
    this.scheduler.paintNow();
  }

  destroy(): void {
    this.lifetime.end();
    this.events.clear();
    for (const { box } of this.frames) box.remove();
    this.gate.close();
  }
}
