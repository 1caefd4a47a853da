// What stands in the text without being text: check boxes, images, and the page's own elements.

import type { ImageSpec, TextSnapshot, Widget } from "../../../index.js";
import { check, isKind, type Lifetime } from "../../../kit/index.js";
import type { MarkdownOptions } from "../options.js";
import { Pending } from "../pending.js";
import type { Range } from "../ranges.js";
import { STRINGS } from "../strings.js";
import type { Line } from "../syntax/lines.js";

const MAX_IMAGES = 2000;

type Source = Parameters<NonNullable<MarkdownOptions["render"]>>[0];

/** An element can be in one place only, so each is kept for its place, and for what it was made from. */
interface Slot {
  source: string;
  element: HTMLElement | null;
}

export class Embeds {
  readonly #lifetime: Lifetime;
  readonly #options: MarkdownOptions;
  readonly #onNews: () => void;
  readonly #toggle: (pos: number) => void;
  readonly #pending: Pending;
  readonly #observer: ResizeObserver;
  /** By address. Null while one is on its way, and if it never comes. */
  readonly #images = new Map<string, { src: string; height: number } | null>();
  /** By position in `#text`. */
  #slots = new Map<number, Slot>();
  #text: TextSnapshot;

  constructor(lifetime: Lifetime, options: MarkdownOptions, onNews: () => void, toggle: (pos: number) => void) {
    this.#lifetime = lifetime;
    this.#options = options;
    this.#onNews = onNews;
    this.#toggle = toggle;
    this.#text = lifetime.buffer.snapshot();
    this.#pending = new Pending(lifetime);
    this.#observer = new ResizeObserver(() => lifetime.run(onNews));
    lifetime.add(() => this.#observer.disconnect());
  }

  get mayRender(): boolean {
    return this.#options.render !== undefined;
  }

  /** For a line that has a task. */
  checkBox({ start, text, task, contentStart }: Line): Widget {
    const { element } = this.#slot(task!, "", (slot) => slot.element = this.#makeCheckBox(slot));
    Object.assign(element!, {
      checked: text[task! + 1 - start] !== " ",
      disabled: this.#lifetime.buffer.get("readOnly"),
      ariaLabel: text.slice(contentStart - start, contentStart - start + 200).trim() || STRINGS.task,
    });
    const { foreground = "" } = this.#lifetime.buffer.mergedFace("default");
    element!.style.colorScheme = parseInt(foreground.slice(3, 5), 16) > 127 ? "dark" : "light"; // By the text's green.
    return { element: element!, width: { em: 0.95 }, height: { em: 0.95 }, ascent: 88 };
  }

  /** Null unless the page has an element for it by now. */
  rendered(pos: number, source: Source): Widget | null {
    const { render } = this.#options;
    if (!render) return null;
    const { element } = this.#slot(pos, JSON.stringify(source), (slot) => {
      this.#ask(() => render(source), (made) => {
        slot.element = check({ nullOr: "element" }, "options.render()", made ?? null);
        if (slot.element && !source.isBlock) this.#observer.observe(slot.element); // A table's columns may follow it.
      });
    });
    return element && { element };
  }

  /** Null unless the page allows it and it has loaded. */
  image(address: string): ImageSpec | null {
    const [{ resolveImage }, { editor }] = [this.#options, this.#lifetime];
    if (resolveImage && !this.#images.has(address)) {
      if (this.#images.size >= MAX_IMAGES) this.#images.delete(this.#images.keys().next().value!);
      this.#images.set(address, null);
      const load = async () => {
        const src = check({ nullOr: "string" }, "options.resolveImage()", await resolveImage(address) ?? null);
        // One that is missing is the text's fault, not the page's, and keeps its description.
        return src ? editor.images.size({ src }).then(({ height }) => ({ src, height }), () => null) : null;
      };
      this.#ask(load, (image) => this.#images.set(address, image));
    }
    const image = this.#images.get(address);
    return image ? { src: image.src, ascent: image.height > 3 * editor.fontSize ? 100 : "center" } : null;
  }

  /** Lets go of the elements outside these ranges. */
  keepOnly(ranges: Range[]): void {
    for (const [pos, { element }] of this.#currentSlots()) {
      if (ranges.some(({ start, end }) => start <= pos && pos <= end)) continue;
      this.#slots.delete(pos);
      if (element) this.#observer.unobserve(element);
    }
  }

  #ask<T>(question: () => T | Promise<T>, take: (answer: T) => unknown): void {
    const lifetime = this.#lifetime;
    lifetime.run(() => {
      const answer = question();
      if (!isKind("promise", answer)) return take(answer as T);
      return (answer as Promise<T>).then((late) => lifetime.run(() => {
        take(late);
        this.#onNews();
      }), (error: unknown) => lifetime.ended || lifetime.editor.reportError(error)).finally(this.#pending.begin());
    });
  }

  #slot(pos: number, source: string, fill: (slot: Slot) => unknown): Slot {
    const known = this.#currentSlots().get(pos);
    if (known?.source === source) return known;
    if (known?.element) this.#observer.unobserve(known.element);
    const slot = { source, element: null };
    this.#slots.set(pos, slot);
    fill(slot);
    return slot;
  }

  #currentSlots(): Map<number, Slot> {
    const { buffer } = this.#lifetime;
    if (buffer.version === this.#text.version) return this.#slots;
    const changes = buffer.changesSince(this.#text);
    this.#text = changes.after;
    return this.#slots = new Map(Array.from(this.#slots, ([pos, slot]) => [changes.mapPos(pos, "after"), slot]));
  }

  #makeCheckBox(slot: Slot): HTMLElement {
    const box = this.#lifetime.editor.inputElement.ownerDocument.createElement("input");
    box.type = "checkbox";
    Object.assign(box.style, { margin: "0", cursor: "pointer" });
    box.onmousedown = (event) => event.preventDefault(); // The focus stays where it is.
    // It is no field of a form around the editor.
    box.oninput = box.onchange = (event) => event.stopPropagation();
    box.onclick = () => this.#lifetime.run(() => {
      for (const [pos, each] of this.#currentSlots()) if (each === slot) this.#toggle(pos);
      this.#onNews(); // If the edit was refused, the box is set back.
    });
    return box;
  }
}
