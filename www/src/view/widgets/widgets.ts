import type { ImageLook } from "#core";
import { failure } from "../../base/failure.js";
import type { Lifetime } from "../../base/lifetime.js";
import type { Gate } from "../../bridge/gate.js";
import type { Events } from "../../model/events.js";
import type { RedisplayCallbacks } from "../../model/redisplay.js";
import type { Updates } from "../../model/updates.js";
import type { Workspace } from "../../model/workspace.js";
import type { Scheduler } from "../scheduler.js";
import { FocusedWidget } from "./focus.js";
import { Holder } from "./holder.js";
import type { WidgetLayer } from "./layer.js";
import { putInOrder } from "./order.js";

export interface WidgetParts {
  page: typeof window;
  gate: Gate;
  lifetime: Lifetime;
  events: Events;
  workspace: Workspace;
  updates: Updates;
  callbacks: RedisplayCallbacks;
  scheduler: Scheduler;
  focus: () => void;
}

interface WidgetLoader {
  /** The value behind a handle, from the table of the main bundle. */
  held(handle: number): unknown;
  /** Has `whenIdle` wait for `work`. */
  track(work: Promise<unknown>): void;
}

/** Keeps the page's elements where the core has left room for them, and tells the core how much they need. */
export class Widgets {
  readonly #loader: WidgetLoader;
  readonly #parts: WidgetParts;
  readonly #layers: ReadonlyMap<WidgetLayer, unknown>;
  readonly #holders = new Map<HTMLElement, Holder>();
  readonly #focused: FocusedWidget;
  readonly #observer: ResizeObserver;

  constructor(parts: WidgetParts, loader: WidgetLoader, layers: ReadonlyMap<WidgetLayer, unknown>) {
    this.#loader = loader;
    this.#parts = parts;
    this.#layers = layers;
    this.#focused = new FocusedWidget(parts.gate);
    this.#observer = new parts.page.ResizeObserver(() => parts.lifetime.run(() => {
      for (const holder of this.#holders.values()) this.#measure(holder);
    }));
    // So that a redisplay shows a new size without waiting for the observer.
    parts.callbacks.afterwards.push(() => {
      for (const holder of this.#holders.values()) if (holder.shown) this.#measure(holder);
    });
    parts.lifetime.onEnd(() => {
      for (const holder of this.#holders.values()) this.#remove(holder);
    });
  }

  add(id: number, content: HTMLElement | null, look: ImageLook, handle: number): void {
    const [layer] = this.#orderedLayers();
    if (!content || !layer) return this.#parts.updates.restyle((core) => core.image_failed(id));
    const holder = this.#holders.get(content) ?? this.#makeHolder(layer, content, look);
    Object.assign(holder, { id, handle, size: undefined });
    try {
      if (content.parentNode !== holder.element) holder.element.append(content);
    } catch (cause) {
      this.#remove(holder);
      this.#parts.updates.restyle((core) => core.image_failed(id));
      this.#parts.events.enqueue("error", { error: failure("argument", "a widget cannot be shown", cause) });
    }
  }

  /** To be called after painting. */
  follow(): void {
    if (this.#holders.size === 0) return;
    const unplaced = new Map([...this.#holders.values()].map((holder) => [holder.id, holder]));
    for (const layer of this.#orderedLayers()) {
      const placed = layer.shown.flatMap((shown) => {
        const holder = unplaced.get(shown[0][0]);
        unplaced.delete(shown[0][0]);
        holder?.show(layer, shown);
        return holder?.element ?? [];
      });
      putInOrder(layer.element, placed);
    }
    for (const holder of unplaced.values()) holder.hide();
    // New ones are measured together, so that the browser lays out the page once.
    for (const holder of this.#holders.values()) if (!holder.size) this.#measure(holder);
    // By then the handles that this redisplay let go of have been swept.
    queueMicrotask(() => this.#parts.lifetime.run(() => this.#removeUnused()));
  }

  /** Moves the widgets of a window that is going to another. */
  leave(layer: WidgetLayer): void {
    const [other] = this.#parts.lifetime.ended ? [] : this.#orderedLayers();
    for (const holder of this.#holders.values()) {
      if (holder.layer !== layer || !other) continue;
      holder.hide();
      holder.moveTo(other);
    }
  }

  /** The selected window's first. */
  #orderedLayers(): WidgetLayer[] {
    const isSelected = ({ view }: WidgetLayer) => Number(view.window === this.#parts.workspace.selectedWindow);
    return [...this.#layers.keys()].sort((a, b) => isSelected(b) - isSelected(a));
  }

  #makeHolder(layer: WidgetLayer, content: HTMLElement, look: ImageLook): Holder {
    const holder = new Holder(layer, content, look);
    const { element } = holder;
    // These go with the element, which goes with the editor.
    const listen = (type: string, listener: (event: Event) => void) => {
      element.addEventListener(type, (event) => this.#parts.lifetime.run(() => listener(event)));
    };
    listen("focusin", ({ target }) => {
      if (holder.shown) this.#focused.set(holder);
      // Scrolling under a mouse that is pressed would spoil the click.
      if (!(target as Element).matches(":active")) this.#focused.reveal(holder);
    });
    listen("focusout", () => this.#parts.scheduler.request());
    listen("input", () => holder.hasFocus && this.#focused.reveal(holder));
    this.#holders.set(content, holder);
    this.#observer.observe(element);
    return holder;
  }

  #measure(holder: Holder): void {
    const size = holder.measure();
    if (!size || String(size) === String(holder.size)) return;
    holder.size = size;
    this.#parts.updates.restyle((core) => core.image_loaded(holder.id, ...size));
    // `whenIdle` is to paint again, in a later task in case the size never settles.
    this.#loader.track(new Promise((resume) => setTimeout(resume)));
  }

  #removeUnused(): void {
    for (const holder of this.#holders.values()) {
      if (this.#loader.held(holder.handle) === holder.content) continue;
      const { hasFocus } = holder;
      this.#remove(holder);
      if (hasFocus) this.#parts.focus();
    }
  }

  #remove({ content, element }: Holder): void {
    this.#holders.delete(content);
    this.#observer.unobserve(element);
    element.replaceChildren();
    element.remove();
  }
}
