import { failure } from "../../base/failure.js";
import type { BlockState, WindowState } from "../../model/states.js";
import { putInOrder } from "../../view/widgets/order.js";
import { BlockHolder } from "./holder.js";
import type { LineElementParts } from "./parts.js";
import type { Sheet } from "./sheet.js";

/** A buffer with no more elements than this has all of them measured. In any other, each waits until it is near. */
const MEASURED_AT_ONCE = 200;
/** The most that stay in the page. Beyond that, those shown longest ago leave it until they are near again. */
const MAX_HOLDERS = 1000;
/** For one redisplay. Each round of new heights may bring other blocks onto the screen. */
const MAX_ROUNDS = 8;
const MAX_HEIGHT = 10_000_000;

/** Keeps the elements of blocks where the core has left room for them, and tells the core how much they need. */
export class BlockElements {
  readonly #parts: LineElementParts;
  readonly #sheets: ReadonlyMap<WindowState, Sheet>;
  /** The one that was shown last comes last. */
  readonly #holders = new Map<BlockState, BlockHolder>();
  readonly #byElement = new WeakMap<Element, BlockHolder>();
  readonly #observer: ResizeObserver;
  #shown = new Set<BlockHolder>();

  constructor(parts: LineElementParts, sheets: ReadonlyMap<WindowState, Sheet>) {
    const { page, lifetime, events } = this.#parts = parts;
    this.#sheets = sheets;
    this.#observer = new page.ResizeObserver((entries) => lifetime.run(() => {
      this.#measure(entries.flatMap(({ target }) => this.#byElement.get(target) ?? []));
    }));
    events.on("preRedisplay", ({ window }) => {
      for (const sheet of sheets.values()) if (sheet.view.window.api === window) this.#prepare(sheet);
    });
    lifetime.onEnd(() => this.#holders.forEach((holder) => this.#remove(holder)));
  }

  /** To be called after painting. */
  follow(): void {
    const { workspace, callbacks } = this.#parts;
    const shown = new Set<BlockHolder>();
    const places = this.#orderedSheets().flatMap((sheet) => {
      return this.#onScreen(sheet).map(([block, top]) => ({ sheet, top, holder: this.#holders.get(block) }));
    });
    // An element that has the focus stays in its window as long as that shows it.
    const kept = places.find(({ sheet, holder }) => holder?.sheet === sheet && holder.hasFocus);
    for (const { sheet, top, holder } of kept ? [kept, ...places] : places) {
      if (!holder) callbacks.isBehind = true;
      if (!holder || shown.has(holder)) continue;
      holder.moveTo(sheet);
      holder.show(top - sheet.view.painted!.body.top);
      shown.add(holder);
      this.#holders.delete(holder.block);
      this.#holders.set(holder.block, holder);
    }
    for (const sheet of this.#sheets.values()) {
      const own = places.filter((place) => place.sheet === sheet && place.holder?.sheet === sheet);
      putInOrder(sheet.blocks, own.map(({ holder }) => holder!.element));
    }
    for (const holder of this.#shown) if (!shown.has(holder)) holder.hide();
    this.#shown = shown;
    for (const holder of this.#holders.values()) {
      // One of no height is never on screen, and only the observer can tell when it grows.
      const { block: { height, buffer }, isShown } = holder;
      const isSpare = this.#holders.size > MAX_HOLDERS && !isShown && height > 0 && !holder.hasFocus;
      if (isSpare || !workspace.buffers.includes(buffer)) this.#remove(holder);
    }
  }

  /** Moves the elements of a window that is going to another. */
  leave(sheet: Sheet): void {
    const [other] = this.#parts.lifetime.ended ? [] : this.#orderedSheets();
    for (const holder of this.#holders.values()) {
      if (holder.sheet !== sheet || !other) continue;
      holder.hide();
      holder.moveTo(other);
    }
  }

  /** The selected window's first. */
  #orderedSheets(): Sheet[] {
    const isSelected = ({ view }: Sheet) => Number(view.window === this.#parts.workspace.selectedWindow);
    return [...this.#sheets.values()].filter(({ view }) => view.painted).sort((a, b) => isSelected(b) - isSelected(a));
  }

  #onScreen(sheet: Sheet): [block: BlockState, top: number][] {
    const { id, buffer: { elementBlocks } } = sheet.view.window;
    if (elementBlocks.size === 0) return [];
    const numbers = this.#parts.gate.call((core) => core.blocks_on_screen(id));
    sheet.width = numbers[0]!;
    const found: [BlockState, number][] = [];
    for (let at = 1; at < numbers.length; at += 2) {
      const block = elementBlocks.get(numbers[at]!);
      if (block) found.push([block, numbers[at + 1]!]);
    }
    return found;
  }

  /** Gives the core the heights of the blocks that a window is about to show. */
  #prepare(sheet: Sheet): void {
    const [{ gate }, { window }] = [this.#parts, sheet.view];
    const { elementBlocks } = window.buffer;
    if (elementBlocks.size === 0) return;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const shown = this.#onScreen(sheet).map(([block]) => block);
      const near = elementBlocks.size <= MEASURED_AT_ONCE ? [...elementBlocks.values()]
        : [...gate.call((core) => core.blocks_above_screen(window.id))].flatMap((id) => elementBlocks.get(id) ?? []);
      const blocks = [...shown, ...near.filter((block) => !this.#holders.has(block))];
      // All enter the page first, so that the browser lays it out once.
      const hasChanged = this.#measure(blocks.map((block) => this.#holders.get(block) ?? this.#add(block, sheet)));
      const sought = blocks.filter((block) => block.soughtIn === window);
      for (const block of sought) {
        block.soughtIn = undefined;
        if (hasChanged) gate.call((core) => core.reveal_block(window.id, block.id, 0, block.height));
      }
      if (!hasChanged) return;
    }
  }

  /** Returns whether any height has changed. */
  #measure(holders: BlockHolder[]): boolean {
    let hasChanged = false;
    for (const holder of holders) {
      const { block } = holder;
      const height = Math.min(holder.measure() ?? block.height, MAX_HEIGHT);
      if (height === block.height || this.#holders.get(block) !== holder || !block.buffer.api.isLive) continue;
      this.#parts.updates.restyle((core) => core.resize_block(block.buffer.id, block.id, height));
      block.height = height;
      hasChanged = true;
    }
    return hasChanged;
  }

  #add(block: BlockState, sheet: Sheet): BlockHolder {
    const { lifetime, events } = this.#parts;
    const holder = new BlockHolder(block, sheet);
    const { element } = holder;
    // These go with the element, which goes with the editor.
    const listen = (type: string, listener: (target: Element) => void) => {
      element.addEventListener(type, ({ target }) => lifetime.run(() => listener(target as Element)));
    };
    // Scrolling under a mouse that is pressed would spoil the click.
    listen("focusin", (target) => target.matches(":active") || this.#reveal(holder, target));
    listen("input", (target) => holder.hasFocus && this.#reveal(holder, target));
    listen("focusout", () => setTimeout(() => holder.isShown || holder.hide()));
    this.#holders.set(block, holder);
    this.#byElement.set(element, holder);
    this.#observer.observe(element);
    block.onDelete = () => this.#remove(holder);
    try {
      element.append(block.element!);
    } catch (cause) {
      events.enqueue("error", { error: failure("argument", "the element of a block cannot be shown", cause) });
    }
    return holder;
  }

  /** Scrolls to a part of a block. One that is taller than the window is left alone while any of the block shows. */
  #reveal(holder: BlockHolder, part: Element): void {
    const { block: { buffer, id }, sheet: { view: { window, painted } } } = holder;
    const [top, bottom] = holder.extentOf(part);
    if (window.buffer !== buffer || !painted) return;
    if (holder.isShown && bottom - top > painted.body.bottom - painted.body.top) return;
    this.#parts.updates.update(buffer, (core) => core.reveal_block(window.id, id, top, bottom));
  }

  #remove(holder: BlockHolder): void {
    const { block, element, hasFocus } = holder;
    if (!this.#holders.delete(block)) return;
    this.#shown.delete(holder);
    this.#observer.unobserve(element);
    if (hasFocus && !this.#parts.lifetime.ended) this.#parts.focus();
    element.replaceChildren();
    element.remove();
  }
}
