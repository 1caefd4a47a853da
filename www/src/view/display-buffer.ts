// Tries the actions for a buffer in turn, and calls the alist's functions. The built-in actions are the core's.

import { check_action, pattern_matches } from "#core";
import { check, checkFlags, checkObject, hasTag, plainCopy, wrongArgument } from "../base/check.js";
import type { Gate } from "../bridge/gate.js";
import type { Marshaller } from "../bridge/marshal.js";
import type { Events } from "../model/events.js";
import type { BufferState } from "../model/states.js";
import type { Tiling } from "../model/tiling.js";
import type { Workspace } from "../model/workspace.js";
import type { TextBuffer } from "../types/buffer.js";
import type { ActionName, DisplayAction, DisplayRule } from "../types/display-actions.js";
import type { EditorWindow } from "../types/window.js";
import { checkedParameters, checkLength } from "./frame-parameters.js";
import type { FrameViews } from "./frame-views.js";

const LAST_RESORTS: ActionName[] = ["reuseWindow", "popUpWindow", "inPreviousWindow", "useSomeWindow", "popUpFrame"];
/** The most lines or columns that the core takes. */
const MAX_CELLS = 10_000;
/** The entries that the core reads as they are. */
const PLAIN = [
  "inhibitSameWindow", "mode", "inhibitSwitchFrame", "windowMinWidth", "windowMinHeight", "dedicated", "lruTime",
  "bumpUseTime", "side", "slot", "direction", "allowNoWindow",
];

interface BufferDisplayParts {
  gate: Gate;
  events: Events;
  marshaller: Marshaller;
  workspace: Workspace;
  tiling: Tiling;
  frameViews: FrameViews;
}

export class BufferDisplay {
  /** The page may change this array in place, so its rules are also checked when they are used. */
  rules: DisplayRule[] = [];
  readonly #parts: BufferDisplayParts;

  constructor(parts: BufferDisplayParts) {
    this.#parts = parts;
  }

  setRules(rules: DisplayRule[]): void {
    if (!Array.isArray(rules)) throw wrongArgument("displayBufferAlist", "an array", rules);
    for (const [index, rule] of rules.entries()) {
      checkObject(`displayBufferAlist[${index}]`, rule);
      this.#read(rule);
      if (typeof rule.condition !== "function") this.#matches(rule, this.#parts.workspace.firstBuffer.api);
    }
    this.rules = rules;
  }

  display(api: TextBuffer, action: DisplayAction): EditorWindow | null {
    const { workspace, tiling } = this.#parts;
    const buffer = workspace.bufferOf("buffer", api);
    this.#read(action);
    const rule: Partial<DisplayRule> = { ...this.rules.find((each) => this.#matches(each, api)) };
    delete rule.condition;
    this.#read(rule);
    const given = Object.entries(action).concat(Object.entries(rule)).filter(([, value]) => value !== undefined);
    const alist: DisplayAction = Object.fromEntries(given);
    delete alist.actions;
    for (const each of [...rule.actions ?? [], ...action.actions ?? [], ...LAST_RESORTS]) {
      if (each === "noWindow" && alist.allowNoWindow) return null;
      const window = typeof each === "function" ? each(api, alist) : this.try(each, buffer, alist);
      if (!window) continue;
      const { id } = workspace.windowOf("what an action returns", window);
      // The page's own actions cannot bump a use time, so a built-in one takes the same window again.
      if (typeof each === "function" && alist.bumpUseTime && window.buffer === api) {
        const name = id === workspace.selectedWindow.id ? "sameWindow" : "inPreviousWindow";
        tiling.change((core) => core.display(buffer.id, name, { previousWindow: id, bumpUseTime: true }));
      }
      return window;
    }
    return null;
  }

  try(name: ActionName, buffer: BufferState, alist: DisplayAction): EditorWindow | null {
    const { events, workspace, tiling, frameViews } = this.#parts;
    const { frames } = workspace;
    const forCore = this.#read(alist, [name]);
    const { framePredicate } = alist;
    if (name === "useSomeFrame" && framePredicate) {
      forCore.acceptedFrames = frames.filter(({ api }) => framePredicate(api)).map(({ id }) => id);
    }
    const key = name === "inChildFrame" ? "childFrameParameters" : "popUpFrameParameters";
    frameViews.measure();
    const parameters = checkedParameters(workspace, `action.${key}`, alist[key] ?? {});
    const formerTop = frameViews.top;
    // Listeners hear of it once the window is ready.
    return events.hold(() => {
      const [id, isSizable] = tiling.change((core) => core.display(buffer.id, name, forCore), parameters);
      if (id === undefined) return null;
      const { api: window, frame } = workspace.window(id);
      if (alist.inhibitSwitchFrame) {
        // A child frame under its parent could never be seen.
        if (formerTop?.state !== frame.parent) formerTop?.panel?.raise();
      } else if (frames.includes(frame) && frame !== workspace.selectedWindow.frame) frame.api.raise();
      for (const [name, value] of Object.entries(alist.windowParameters ?? {})) window.setParameter(name, value);
      alist.bodyFunction?.(window);
      if (isSizable && window.isLive) this.#resize(id, alist, forCore);
      return window.isLive ? window : null;
    });
  }

  #resize(id: number, { windowHeight, windowWidth, windowSize, preserveSize }: DisplayAction, forCore: object): void {
    const { workspace, tiling, frameViews } = this.#parts;
    const { api: window, frame } = workspace.window(id);
    for (const size of [windowHeight, windowWidth].entries()) {
      if (typeof size[1] === "function") size[1](window);
      else if (size[1] != null) tiling.change((core) => core.size_displayed(id, size[0] === 0, forCore));
    }
    if (windowSize && frameViews.of(frame).panel && frame.api.windows.length === 1) {
      if (typeof windowSize === "function") windowSize(window);
      else {
        const length = (cells: number) => windowSize.body ? { body: cells } : cells;
        window.resize({ width: length(windowSize.columns), height: length(windowSize.lines) });
      }
    }
    if (preserveSize && window.isLive) window.preserveSize(preserveSize);
  }

  #matches({ condition }: DisplayRule, buffer: TextBuffer): boolean {
    if (typeof condition === "function") return Boolean(condition(buffer));
    if (typeof condition !== "string" && !hasTag(condition, "RegExp")) {
      throw wrongArgument("condition", "a pattern or a function", condition);
    }
    const source = this.#parts.marshaller.data("condition", condition) as string;
    return this.#parts.gate.call(() => pattern_matches("condition", source, buffer.name));
  }

  /** Checks an action, and returns what the core has to know of it. */
  #read(action: DisplayAction, names: unknown[] = []): Record<string, unknown> {
    const { gate, workspace } = this.#parts;
    checkObject("action", action);
    const { actions = [], previousWindow, window, windowSize } = action;
    if (!Array.isArray(actions)) throw wrongArgument("action.actions", "an array", actions);
    const builtIn = actions.filter((each) => typeof each !== "function");
    const forCore: Record<string, unknown> = { actions: [...names, ...builtIn] };
    for (const [key, value] of Object.entries(action) as [string, never][]) {
      const name = `action.${key}`;
      if (value == null) continue;
      if (PLAIN.includes(key)) forCore[key] = value;
      if (key === "windowHeight" || key === "windowWidth") {
        // To the core, true stands for a function.
        if (value === true) throw wrongArgument(name, "a size or a function", value);
        forCore[key] = typeof value === "function" || value;
      }
      if (key === "parentFrame" || key === "reusableFrames" || key === "lruFrames") {
        const isNamed = typeof value === "string" && key !== "parentFrame";
        forCore[key] = isNamed ? value : workspace.frameOf(name, value).id;
      }
      if (key === "framePredicate" || key === "bodyFunction") check("function", name, value);
      if (key === "windowParameters" || key === "preserveSize") checkObject(name, value);
      if (key === "preserveSize") checkFlags(name, value);
      if (key === "popUpFrameParameters" || key === "childFrameParameters") checkedParameters(workspace, name, value);
    }
    if (previousWindow && previousWindow.isLive !== false) {
      forCore.previousWindow = workspace.windowOf("action.previousWindow", previousWindow).id;
    }
    if (typeof window === "string") forCore.window = window;
    else if (window) forCore.window = workspace.windowOf("action.window", window).id;
    if (windowSize && typeof windowSize !== "function") {
      for (const key of ["columns", "lines"] as const) {
        checkLength(`action.windowSize.${key}`, windowSize[key], MAX_CELLS);
      }
      checkFlags("action.windowSize", { body: windowSize.body });
    }
    const copy = plainCopy("action", forCore);
    gate.call(() => check_action(copy));
    return copy;
  }
}
