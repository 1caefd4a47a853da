// Colours from the server's knowledge of each name, over those of the grammar.

import type {
  SemanticTokens, SemanticTokensDelta, SemanticTokensEdit, SemanticTokensLegend, SemanticTokensOptions,
} from "vscode-languageserver-protocol";
import type { Decoration, Editor, Face } from "../../../index.js";
import { getCodeSupport, type Lifetime } from "../../../kit/index.js";
import type { OpenDocument, Sent } from "../document.js";
import { TOKEN_LOOKS } from "../protocol/capabilities.js";
import { Failure } from "../protocol/failure.js";
import type { Span } from "../protocol/lines.js";
import { mapSpan } from "../protocol/spans.js";
import { followServer, Surroundings } from "./following.js";

/** Of a longer text only what is in view is asked about, if the server can do that. */
const MAX_WHOLE_LENGTH = 100_000;
/** Only very long lines bring so many near a window. */
const MAX_SHOWN = 20_000;
const NUMBERS_PER_TOKEN = 5;

export function startSemanticTokens(document: OpenDocument, lifetime: Lifetime): void {
  const { buffer } = document;
  const { legend, full, range } = document.offer<SemanticTokensOptions>("semanticTokens")!;
  if (!full && !range) return;
  const layer = lifetime.add(buffer.createLayer({ priority: -1 }));
  const askWhole = wholeTokens(document, typeof full === "object" && full.delta === true);
  let known: { lists: number[][]; sent: Sent; isWhole: boolean } | undefined;

  function paint(): void {
    const { lists, sent } = known!;
    const since = document.since(sent);
    const back = since.invert();
    const near = surroundings.take()
      .map(({ start, end }) => ({ start: back.mapPos(start), end: back.mapPos(end, "after") }));
    const [decorations, propsOf] = [[] as Decoration[], propertiesFor(document.editor, legend)];
    for (const data of lists) {
      for (const [span, type, modifiers] of tokensIn(data, sent, near)) {
        const [now, props] = [span.start < span.end && mapSpan(since, span), propsOf(type, modifiers)];
        if (now && props && decorations.push({ ...now, props }) >= MAX_SHOWN) break;
      }
    }
    layer.set(decorations);
  }

  const surroundings = new Surroundings(document, lifetime, () => {
    if (known?.isWhole) void document.attempt(paint);
    else askSoon();
  });
  const askSoon = followServer(document, lifetime, {
    feature: "semanticTokens",
    delay: 300,
    async ask(signal) {
      const isWhole = Boolean(full) && (!range || buffer.length <= MAX_WHOLE_LENGTH);
      if (isWhole) return { lists: [await askWhole(signal)], isWhole };
      const answers = await Promise.all(surroundings.take().map((span) => {
        return document.ask<SemanticTokens>("semanticTokens/range", { range: document.range(span) }, { signal });
      }));
      return { lists: answers.map((answer) => answer?.data ?? []), isWhole };
    },
    apply(answer, sent) {
      known = { ...answer, sent };
      paint();
    },
  });
}

/** Asks for all tokens, as the difference from the last answer where the server can give that. */
function wholeTokens(document: OpenDocument, hasDeltas: boolean): (signal: AbortSignal) => Promise<number[]> {
  let last: SemanticTokens | undefined;
  return async (signal) => {
    const base = hasDeltas && last?.resultId ? last : undefined;
    const method = base ? "semanticTokens/full/delta" : "semanticTokens/full";
    const params = { previousResultId: base?.resultId };
    const answer = await document.ask<SemanticTokens | SemanticTokensDelta>(method, params, { signal })
      .catch((error: unknown) => {
        if (error instanceof Failure) last = undefined; // The server may have forgotten that one.
        throw error;
      });
    const data = answer && "edits" in answer ? edited(base!.data, answer.edits) : answer?.data ?? [];
    last = { resultId: answer?.resultId, data };
    return data;
  };
}

function edited(data: number[], edits: SemanticTokensEdit[]): number[] {
  let from = 0;
  const parts = edits.toSorted((a, b) => a.start - b.start).flatMap(({ start, deleteCount, data: added }) => {
    const kept = data.slice(from, start);
    from = start + deleteCount;
    return [kept, added ?? []];
  });
  return [...parts, data.slice(from)].flat();
}

/** Those on the lines of `spans`, which are in order. */
function* tokensIn(data: number[], sent: Sent, spans: Span[]): Generator<[Span, type: number, modifiers: number]> {
  const wanted = spans.map(({ start, end }) => ({ first: sent.lineAt(start), last: sent.lineAt(end) }));
  if (!Array.isArray(data)) throw new TypeError("no tokens");
  let [line, character, next] = [0, 0, 0];
  for (let at = 0; at + NUMBERS_PER_TOKEN <= data.length; at += NUMBERS_PER_TOKEN) {
    character = data[at + 1]! + (data[at] === 0 ? character : 0);
    line += data[at]!;
    while (next < wanted.length && line > wanted[next]!.last) next++;
    if (next === wanted.length) return;
    if (line < wanted[next]!.first) continue;
    const span = sent.span({ start: { line, character }, end: { line, character: character + data[at + 2]! } });
    yield [span, data[at + 3]!, data[at + 4]!];
  }
}

/** Tokens that look alike share one object, which a layer takes fastest. */
function propertiesFor(editor: Editor, { tokenTypes, tokenModifiers }: SemanticTokensLegend) {
  const bitOf = (name: string) => tokenModifiers?.includes(name) ? 1 << tokenModifiers.indexOf(name) : 0;
  const [readonly, deprecated] = [bitOf("readonly"), bitOf("deprecated")];
  const made = new Map<string, { face: Face } | undefined>();
  return (type: number, modifiers: number) => {
    const key = `${type} ${modifiers & (readonly | deprecated)}`;
    if (!made.has(key)) {
      const name = tokenTypes[type] ?? "";
      const looks = TOKEN_LOOKS.get(name === "variable" && modifiers & readonly ? "enumMember" : name);
      const colour = looks && (getCodeSupport(editor)?.scopeFace(looks[0]) ?? looks[1]);
      const face = [...colour ? [colour] : [], ...modifiers & deprecated ? [{ strikeThrough: true }] : []];
      made.set(key, face.length > 0 ? { face: face.length > 1 ? face : face[0]! } : undefined);
    }
    return made.get(key);
  };
}
