// The colours of fenced code. They come a moment late, so they have a layer of their own, where they follow edits.

import type { SyntaxNode } from "@lezer/common";
import type { Layer } from "../../../index.js";
import { clampPos, type Lifetime } from "../../../kit/index.js";
import { Pending } from "../pending.js";
import type { Range } from "../ranges.js";
import { decodeAddress } from "../syntax/inline.js";
import type { Line } from "../syntax/lines.js";
import type { Syntax } from "../syntax/syntax.js";

/** Of a longer block, the rest stays plain. */
const MAX_COLOURED = 50_000;

/** The first word after the opening fence. */
export function languageOf({ buffer, frontMatterClose }: Syntax, fence: SyntaxNode): string {
  if (fence.from < frontMatterClose) return "yaml";
  const info = fence.firstChild?.nextSibling;
  if (info?.name !== "CodeInfo") return "";
  const text = buffer.slice(info.from, clampPos(buffer, Math.min(info.to, info.from + 100)));
  return /[^\s,{}]+/.exec(decodeAddress(text))?.[0] ?? "";
}

/** What lies between the fences, without the marks of the quotes and lists around it. */
export function codeOf({ buffer }: Syntax, fence: SyntaxNode): string {
  const parts = fence.getChildren("CodeText").map(({ from, to }) => buffer.slice(from, to));
  return parts.join("").replace(/\r(?=\n|$)/g, "");
}

export class CodeColours {
  readonly layer: Layer;
  readonly #lifetime: Lifetime;
  readonly #syntax: Syntax;
  readonly #onNews: () => void;
  readonly #pending: Pending;
  /** One block is asked about at a time, so that fast typing queues nothing up. */
  #isBusy = false;
  /** Code is as good without colours, and each key in it would fail again. */
  #hasFailed = false;

  constructor(lifetime: Lifetime, syntax: Syntax, onNews: () => void) {
    this.layer = lifetime.add(lifetime.buffer.createLayer({ priority: -1 }));
    this.#lifetime = lifetime;
    this.#syntax = syntax;
    this.#onNews = onNews;
    this.#pending = new Pending(lifetime);
  }

  /** Asks for the colours that these lines lack, and takes away those that they should not have. */
  update(lines: Line[]): void {
    let [plainFrom, doneTo] = [lines[0]!.start, -1];
    for (const { leaf, start, next } of lines) {
      const language = leaf?.name === "FencedCode" && languageOf(this.#syntax, leaf);
      if (!language) continue;
      this.#clear({ start: plainFrom, end: start });
      plainFrom = next;
      if (start > doneTo && !this.#isBusy && !this.#hasFailed) this.#colour(leaf, language);
      doneTo = leaf.to;
    }
    this.#clear({ start: plainFrom, end: lines.at(-1)!.next });
  }

  #clear(range: Range): void {
    if (range.start < range.end && this.layer.get(range).length > 0) this.layer.set([], range);
  }

  #colour(fence: SyntaxNode, language: string): void {
    const [lifetime, { buffer }] = [this.#lifetime, this.#syntax];
    const whole = { start: fence.from, end: fence.to };
    const limit = clampPos(buffer, fence.from + MAX_COLOURED);
    const source = buffer.slice(fence.from, Math.min(fence.to, limit));
    // A decoration over all of the block holds the text that its colours were made from.
    const made = this.layer.get({ ...whole, end: whole.start }).find(({ props }) => props.markdownCode === source);
    if (made?.start === whole.start && made.end === whole.end) return;

    let text = "";
    for (let node = fence.firstChild; node && node.from < limit; node = node.nextSibling) {
      if (node.name !== "CodeText") continue;
      // What is no code is blank, so that offsets stay.
      text += source.slice(text.length, node.from - fence.from).replace(/[^\n]/g, " ");
      text += source.slice(text.length, node.to - fence.from);
    }
    const [asked, skipped] = [buffer.snapshot(), text.indexOf("\n") + 1];
    this.#isBusy = true;
    void this.#highlight(text.slice(skipped), language).then((runs) => lifetime.run(() => {
      this.#isBusy = false;
      const changes = buffer.changesSince(asked);
      const now = (start: number, end: number) => {
        const from = changes.mapPos(start, "after");
        return { start: from, end: Math.max(from, changes.mapPos(end)) };
      };
      const [range, origin] = [now(whole.start, whole.end), whole.start + skipped];
      const coloured = runs.map(({ start, end, face }) => ({ ...now(origin + start, origin + end), props: { face } }));
      const all = [{ ...range, props: { markdownCode: source } }, ...coloured];
      this.layer.set(all.filter(({ start, end }) => start < end), range);
      this.#onNews();
    })).finally(this.#pending.begin());
  }

  async #highlight(text: string, language: string): Promise<(Range & { face: string })[]> {
    const lifetime = this.#lifetime;
    try {
      const { highlightCode } = await import("../../code/index.js");
      return lifetime.ended ? [] : await highlightCode(lifetime.editor, text, language);
    } catch (error) {
      this.#hasFailed = true;
      if (!lifetime.ended) lifetime.editor.reportError(error);
      return [];
    }
  }
}
