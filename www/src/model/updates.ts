// The one path from a change in the core to events and a repaint.

import type { EditorCore } from "#core";
import type { Gate } from "../bridge/gate.js";
import type { Hooks } from "./edits/hooks.js";
import type { Events } from "./events.js";
import type { BufferState } from "./states.js";
import type { Workspace } from "./workspace.js";

const SELECTIONS_CHANGED = 1;
const SCROLLED = 2;

/** What an update did to the selected window. */
export interface Activity {
  edited: boolean;
  selectionMoved: boolean;
}

/** How the model asks for a paint. */
export interface Repaints {
  request(): void;
  /** Only of the windows that show a buffer. */
  requestFor(buffer: BufferState): void;
}

interface UpdatesParts {
  gate: Gate;
  events: Events;
  workspace: Workspace;
  hooks: Hooks;
  repaints: Repaints;
}

export class Updates {
  /** Told of each update before the page is. They must not call the page. */
  readonly watchers: ((activity: Activity) => void)[] = [];
  readonly #parts: UpdatesParts;

  constructor(parts: UpdatesParts) {
    this.#parts = parts;
  }

  /** Makes a call that changes only how things look. */
  restyle(action: (core: EditorCore) => void): void {
    this.#parts.gate.call(action);
    this.#parts.repaints.request();
  }

  /** Makes a call that may change a buffer's properties or its windows, and announces what it did. */
  update<T>(buffer: BufferState, action: (core: EditorCore) => T, origin: unknown = "api"): T {
    const result = this.#parts.gate.call(action);
    const activity = this.collectEvents(buffer, origin);
    for (const watcher of this.watchers) watcher(activity);
    this.tellPage();
    return result;
  }

  /** Calls the hooks and listeners that are waiting. */
  tellPage(): void {
    this.#parts.hooks.callAfter();
    this.#parts.events.flush();
  }

  /** Queues the events for what has happened to a buffer, unless a transaction still holds them back. */
  collectEvents(buffer: BufferState, origin: unknown): Activity {
    const { gate, events, workspace, repaints } = this.#parts;
    repaints.requestFor(buffer);
    if (buffer.openTransactions > 0) return { edited: false, selectionMoved: false };
    buffer.overlays.collectDeleted();
    const wanted = events.isWanted("change") && !buffer.isInternal;
    const [{ action, api }, changes] = [buffer, gate.call((core) => core.take_changes(buffer.id, wanted))];
    buffer.action = null;
    if (changes && !wanted) buffer.versions.skipChanges();
    if (changes && wanted) {
      events.enqueue("change", { buffer: api, changes, changeSet: buffer.versions.takeChanges(), origin, action });
    }
    const selectionMoved = this.collectWindowEvents();
    return { edited: changes !== undefined && buffer === workspace.selectedWindow.buffer, selectionMoved };
  }

  /** Returns whether the selected window's selection moved. */
  collectWindowEvents(): boolean {
    const { gate, events, workspace } = this.#parts;
    let selectionMoved = false;
    for (const window of workspace.windows) {
      if (window.buffer.openTransactions > 0) continue;
      const happened = gate.call((core) => core.take_window_events(window.id));
      if (happened & SELECTIONS_CHANGED) {
        events.enqueue("selectionChange", { window: window.api });
        selectionMoved ||= window === workspace.selectedWindow;
      }
      if (happened & SCROLLED) events.enqueue("scroll", { window: window.api });
    }
    return selectionMoved;
  }
}
