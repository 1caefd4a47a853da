// What a server may tell of a suggestion only once it is chosen: its documentation, and edits such as an import.

import type { CompletionItem } from "vscode-languageserver-protocol";
import type { Change } from "../../../index.js";
import type { Completion, CompletionContext } from "../../completion/index.js";
import type { OpenDocument, Sent } from "../document.js";
import { mapIntactSpan } from "../protocol/spans.js";
import { changesOf } from "../text-edits.js";
import { renderCode } from "../view/code.js";
import { block } from "../view/elements.js";
import { renderDocumentation } from "../view/markdown.js";
import { execute } from "./code-actions.js";

const MAX_DETAIL_LENGTH = 2000;

/** An item with the text that its edits are about. */
interface Placed {
  item: CompletionItem;
  sent: Sent;
}

export class Resolver {
  readonly #document: OpenDocument;
  readonly #canResolve: boolean;
  readonly #resolved = new WeakMap<Placed, Placed>();
  /** The question about the item that is chosen. Choosing another cancels it. */
  #asking: { about: Placed; answer: Promise<Placed>; abort: AbortController } | undefined;

  constructor(document: OpenDocument, canResolve: boolean) {
    [this.#document, this.#canResolve] = [document, canResolve];
  }

  behaviourOf(offered: Placed): Pick<Completion, "documentation" | "apply"> {
    return { documentation: () => this.#explain(offered), apply: (context) => this.#apply(offered, context) };
  }

  #known(offered: Placed): Placed | undefined {
    return this.#canResolve ? this.#resolved.get(offered) : offered;
  }

  /** If that fails, the item is as it was offered. */
  #resolve(offered: Placed): Promise<Placed> {
    const known = this.#known(offered);
    if (known) return Promise.resolve(known);
    if (this.#asking?.about === offered) return this.#asking.answer;
    this.#asking?.abort.abort();
    const [document, abort] = [this.#document, new AbortController()];
    const answer = document.attempt(async () => {
      const sent = document.sync();
      const more = await document.ask<CompletionItem>("completionItem/resolve", offered.item, { signal: abort.signal });
      // Edits that came with the list are about the text as it was then, even if they are given again.
      const { additionalTextEdits } = offered.item;
      const placed = additionalTextEdits?.length
        ? { item: { ...offered.item, ...more, additionalTextEdits }, sent: offered.sent }
        : { item: { ...offered.item, ...more }, sent };
      this.#resolved.set(offered, placed);
      return placed;
    }).then((placed) => placed ?? offered);
    this.#asking = { about: offered, answer, abort };
    return answer;
  }

  async #explain(offered: Placed): Promise<Node | null> {
    const document = this.#document;
    const { item: { detail, documentation } } = await this.#resolve(offered);
    return document.attempt(() => {
      const code = detail ? renderCode(document, detail.slice(0, MAX_DETAIL_LENGTH)) : null;
      const parts = [code, renderDocumentation(document, documentation)].filter((part) => part !== null);
      return parts.length > 0 ? block({ display: "grid", gap: "0.4em" }, ...parts) : null;
    });
  }

  /** The person does not wait for the server: edits that it has yet to name are made when they come. */
  #apply(offered: Placed, context: CompletionContext): void {
    const [document, { window }] = [this.#document, context];
    const known = this.#known(offered) ?? (offered.item.additionalTextEdits?.length ? offered : undefined);
    const whole = this.#resolve(offered);
    this.#asking = undefined;
    context.insert(known && extraChanges(document, known, context));
    const { version } = document.buffer;
    void whole.then((placed) => document.attempt(async () => {
      const changes = known ? [] : extraChanges(document, placed);
      const joinUndo = document.buffer.version === version;
      if (changes.length > 0 && window.isLive && window.buffer === document.buffer) window.edit(changes, { joinUndo });
      if (placed.item.command) await execute(document, placed.item.command, {});
    }));
  }
}

/** Such as an import. None are made if the text of any has been edited, or if they are no good. */
function extraChanges(document: OpenDocument, { item, sent }: Placed, word?: CompletionContext): Change[] {
  let mapped: (Change | null)[] = [];
  void document.attempt(() => {
    const since = document.since(sent);
    mapped = changesOf(sent, item.additionalTextEdits ?? []).map(({ text, ...span }) => {
      const now = mapIntactSpan(since, span);
      return now && (!word || now.end <= word.start || now.start >= word.end) ? { ...now, text } : null;
    });
  });
  return mapped.every((each) => each !== null) ? mapped : [];
}
