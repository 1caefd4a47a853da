// Decides when help is shown and when it goes. It stays while the pointer is on its text or on the tooltip itself.

import type { ClientPoint } from "../../base/geometry.js";
import type { Lifetime } from "../../base/lifetime.js";
import { whenLoaded } from "../../base/loading.js";
import { Timer } from "../../base/timer.js";
import { readText, type ReadTextParts } from "../../model/read-text.js";
import type { RedisplayCallbacks } from "../../model/redisplay.js";
import type { Updates } from "../../model/updates.js";
import type { RichText } from "../../types/properties.js";
import type { Tooltips } from "../../types/tooltips.js";
import type { Announcer } from "../../view/announcer.js";
import type { Views } from "../../view/views.js";
import type { WindowView } from "../../view/window-view.js";
import type { Echo } from "../messages/echo.js";
import { type Spot, spotAt, spotsNearCaret } from "./spots.js";
import { TooltipsObject } from "./tooltips.js";

/** Time for the pointer to cross from the text to its tooltip. */
const GRACE_MS = 200;

interface Shown {
  plain: string;
  point: ClientPoint;
  /** What it is about, unless the page chose the place. */
  spot?: Spot;
  /** Its number among the spots near the caret, if the keyboard asked for it. */
  step?: number;
  element?: HTMLElement;
  cleanups: (() => void)[];
}

interface HelpParts extends ReadTextParts {
  page: typeof window;
  lifetime: Lifetime;
  updates: Updates;
  callbacks: RedisplayCallbacks;
  views: Views;
  announcer: Announcer;
  echo: Echo;
}

export class Help {
  readonly options: Tooltips = new TooltipsObject(this);
  readonly #parts: HelpParts;
  readonly #field: Element;
  readonly #timer: Timer;
  /** Where the pointer is in a window, unless a key or a press has come since it moved. */
  #pointer: ClientPoint & { view: WindowView } | undefined;
  #offered: RichText | undefined;
  #shown: Shown | undefined;

  constructor(parts: HelpParts, field: Element) {
    this.#parts = parts;
    this.#field = field;
    this.#timer = new Timer(parts.page, parts.lifetime);
    parts.views.eachWindow((view) => this.#watch(view));
    parts.updates.watchers.push(({ edited, selectionMoved }) => {
      if (edited || selectionMoved) this.dismiss();
    });
    // Text moves and changes under a tooltip too. Help in the echo area has itself moved the text.
    parts.callbacks.afterwards.push(() => {
      if (this.#shown?.element && this.#shown.spot) this.#lookSoon();
    });
  }

  /** Offers help for what the pointer is on, such as a part of an image. It is shown when `helpEcho` would be. */
  show(text: RichText): void {
    this.#offered = text;
  }

  /** Takes the offer back. */
  hide(): void {
    this.#offered = undefined;
  }

  /** Shows the help nearest to the caret, and when repeated the next. Returns whether there is any. */
  showAtCaret(): boolean {
    const { gate, views, announcer } = this.#parts;
    views.redisplay();
    const spots = spotsNearCaret(gate, views.selected);
    const first = (this.#shown?.step ?? -1) + 1;
    this.dismiss();
    return spots.some((_, index) => {
      const step = (first + index) % spots.length;
      if (!this.#explain(spots[step]!)) return false;
      if (this.#shown) {
        this.#shown.step = step;
        announcer.announce(this.#shown.plain);
      }
      return true;
    });
  }

  present(text: RichText, point: ClientPoint, spot?: Spot): void {
    const { lifetime, views, echo } = this.#parts;
    const plain = readText(this.#parts, spot ? "helpEcho" : "text", text);
    const view = spot?.view ?? views.selected;
    const old = this.#shown;
    const reach = (view.painted?.rowHeight ?? 0) / 2;
    if (spot && old?.plain === plain && Math.abs(old.point.clientY - point.clientY) < 2 * reach) {
      old.spot = spot;
      return;
    }
    this.#remove();
    if (!plain) return;
    const shown: Shown = this.#shown = { plain, point, spot, cleanups: [] };
    const { cleanups } = shown;
    const { page } = view.box;
    for (const type of ["keydown", "pointerdown", "wheel", "scroll", "blur", "resize"] as const) {
      cleanups.push(lifetime.listen(page, type, (event) => this.#interrupt(event), { capture: true }));
    }
    if (!this.options.enabled) {
      echo.showAside(text);
      cleanups.push(() => echo.showAside(null));
      return;
    }
    void whenLoaded(lifetime, import("../../lazy/tooltip/index.js"), ({ showTooltip }) => {
      if (this.#shown !== shown || view.lifetime.ended) return;
      const { clientX: left, clientY: y } = point;
      const anchor = { left, right: left, top: y - reach, bottom: y + reach };
      const { element, remove } = showTooltip(view, this.#field, text, anchor, this.options.parameters);
      shown.element = element;
      cleanups.push(lifetime.onEnd(remove), lifetime.listen(element, "pointerleave", () => this.#lookSoon()));
    });
  }

  /** Help stays away until the pointer moves again. */
  dismiss(): void {
    this.#pointer = undefined;
    this.#timer.stop();
    this.#remove();
  }

  #remove(): void {
    const cleanups = this.#shown?.cleanups ?? [];
    this.#shown = undefined;
    for (const cleanup of cleanups) cleanup();
  }

  #watch(view: WindowView): void {
    const { lifetime, surface: { element } } = view;
    lifetime.listen(element, "pointermove", ({ clientX, clientY, pointerType, buttons }) => {
      if (pointerType === "touch" || buttons) return;
      this.#pointer = { view, clientX, clientY };
      if (!this.#shown) return this.#timer.start(this.options.delay, () => this.#look());
      this.#shown.step = undefined;
      this.#lookSoon();
    });
    lifetime.listen(element, "pointerleave", ({ clientX, clientY }) => {
      // An echo area that opens under the pointer is no reason to close it again.
      if (!this.options.enabled && clientX === this.#pointer?.clientX && clientY === this.#pointer.clientY) return;
      this.#pointer = undefined;
      if (this.#shown) this.#lookSoon();
      else this.#timer.stop();
    });
    lifetime.listen(element, "pointerdown", () => this.dismiss());
    lifetime.onEnd(() => {
      if (this.#shown?.spot?.view === view) this.#parts.lifetime.run(() => this.dismiss());
    });
  }

  #interrupt(event: Event): void {
    if (event.composedPath().includes(this.#shown!.element!)) return;
    // The field scrolls as it follows the caret, and loses the focus to a press in the tooltip.
    if (event.type === "scroll" && event.target === this.#field) return;
    if (event.type === "blur" && this.#shown!.element?.matches(":hover")) return;
    if (event.type === "keydown") {
      if ((event as KeyboardEvent).key !== "Escape") return;
      event.preventDefault();
    }
    this.dismiss();
  }

  #lookSoon(): void {
    if (!this.#timer.isPending) this.#timer.start(GRACE_MS, () => this.#look());
  }

  /** Brings the help in line with what is under the pointer, or under the place that the keyboard asked about. */
  #look(): void {
    const shown = this.#shown;
    if (shown?.element?.matches(":hover")) return;
    const [old, isOfKeyboard] = [shown?.spot, shown?.step !== undefined];
    const place = isOfKeyboard ? old : this.#pointer;
    const spot = place && spotAt(this.#parts.gate, place.view, place);
    if (spot && !isOfKeyboard) spot.help = this.#offered ?? spot.help;
    const isSame = (["view", "area", "pos", "isOnText", "help"] as const).every((key) => spot?.[key] === old?.[key]);
    if (spot && isSame) return;
    if (!spot || isOfKeyboard || !this.#explain(spot)) this.#remove();
  }

  /** Returns whether there was anything to say. */
  #explain(spot: Spot): boolean {
    const { lifetime } = this.#parts;
    const { view, area, pos, isOnText, help, clientX: x, clientY: y } = spot;
    const window = view.window.api;
    let text: RichText | null = null;
    lifetime.run(() => text = typeof help === "function" ? help(window, pos) ?? null : help);
    let answer: RichText | boolean = false;
    const before = this.#shown;
    for (const ask of [...this.options.functions]) {
      lifetime.run(() => answer ||= ask({ window, buffer: window.buffer, area, pos, isOnText, text, x, y }) ?? false);
    }
    const chosen = (answer || text) as RichText | true | null;
    if (!chosen || view.lifetime.ended) return false;
    if (chosen !== true) this.present(chosen, spot, spot);
    else if (this.#shown === before) this.#remove();
    return true;
  }
}
