import { EditorFrame } from "../api/frame.js";
import type { FrameParameters } from "../types/tiling.js";
import { check, checkNumbers, checkObject, checkOneOf, wrongArgument } from "../base/check.js";
import { GlyphrowError } from "../base/error.js";
import type { Context } from "../model/context.js";
import type { Lifetime } from "../base/lifetime.js";
import { FrameBox, pageOf } from "./frame-box.js";
import { FramePanel } from "./frame-panel.js";

/** In the order in which the core counts them. */
const VISIBILITIES = ["visible", "iconified", "hidden"];
export const MAX_LENGTH = 16_000;

/** What the shim knows of a frame: its parameters, and where it is in the page. */
export class FrameState {
  readonly id: number;
  readonly handle: EditorFrame;
  readonly parent: FrameState | undefined;
  readonly lifetime: Lifetime;
  readonly box: FrameBox;
  /** Missing if the page has given a host. */
  readonly panel: FramePanel | undefined;
  parameters: FrameParameters;
  readonly #context: Context;

  constructor(context: Context, id: number, parent: FrameState | undefined, parameters: FrameParameters) {
    this.#context = context;
    this.id = id;
    this.parent = parent;
    this.parameters = { visibility: "visible", ...parameters };
    this.handle = EditorFrame.create(context, this);
    this.lifetime = context.lifetime.child();
    this.panel = parameters.host ? undefined : new FramePanel(context, this);
    this.box = new FrameBox(parameters.host ?? this.panel!.body, context, id, this.lifetime);
  }

  mount(): void {
    this.#apply();
    this.box.mount();
    this.box.measure();
  }

  set(given: FrameParameters): void {
    if (this.lifetime.ended) throw new GlyphrowError("dead", "the frame no longer exists");
    const parameters = checkedParameters(this.#context, "parameters", given);
    if (parameters.host) throw new GlyphrowError("argument", "parameters.host can be given only to a new frame");
    this.parameters = { ...this.parameters, ...parameters };
    this.#apply();
    this.box.measure();
    this.#context.layout.change((core) => {
      // Typing must not go to a window that cannot be seen.
      for (let frame: FrameState | undefined = this.#context.selectedWindow.frame; frame; frame = frame.parent) {
        if (frame.parameters.visibility === "visible") continue;
        core.select_window(core.frame_selected_window(frame.parent?.id ?? 0));
      }
    });
  }

  raise(): void {
    this.parent?.raise();
    if (this.parameters.visibility !== "visible") this.set({ visibility: "visible" });
    this.#raisePanels();
  }

  focus(): void {
    this.raise();
    this.handle.selectedWindow.select();
    this.#context.focus();
  }

  #raisePanels(): void {
    this.panel?.raise();
    for (const frame of this.#context.frames) if (frame.parent === this) frame.#raisePanels();
  }

  #apply(): void {
    const { visibility, rightDividerWidth = 0, bottomDividerWidth = 0 } = this.parameters;
    const [index, isResizable] = [VISIBILITIES.indexOf(visibility!), Boolean(this.panel)];
    this.#context.restyle((core) => core.set_frame(this.id, index, isResizable, rightDividerWidth, bottomDividerWidth));
    if (this.panel) this.panel.arrange();
    else this.box.frame.set({ display: visibility === "visible" ? "block" : "none" });
  }
}

/** A copy, without what is undefined. */
export function checkedParameters(context: Context, name: string, given: FrameParameters): FrameParameters {
  checkObject(name, given);
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([key, value]) => [key, checked(context, `${name}.${key}`, key, value)]));
}

export function checkLength(name: string, length: unknown, most = MAX_LENGTH): number {
  if (typeof length === "number" && length >= 0 && length <= most) return length;
  throw wrongArgument(name, `a length from 0 to ${most}`, length);
}

function checked(context: Context, name: string, key: string, value: unknown): unknown {
  const length = (number: unknown) => checkLength(name, number);
  if (key === "title") check("string", name, value);
  if (key === "undecorated") check("boolean", name, value);
  if (key === "left" || key === "top") checkNumbers({ [name]: value });
  if (key === "visibility") checkOneOf(name, value, VISIBILITIES);
  if (key === "host") pageOf(value as HTMLElement, name);
  if (key === "rightDividerWidth" || key === "bottomDividerWidth") length(value);
  if (key === "width" || key === "height") {
    return typeof value === "object" && value ? { px: length((value as { px?: unknown }).px) } : length(value);
  }
  if (key !== "anchor" || value === null) return value;
  checkObject(name, value);
  const { window, pos } = value as NonNullable<FrameParameters["anchor"]>;
  context.layout.windowOf(`${name}.window`, window).buffer.handle.lineAt(pos);
  return { window, pos };
}
