// Does one job.

import type { IGrammar, StateStackImpl } from "@shikijs/vscode-textmate";
import { MAX_LINE_LENGTH, type Piece, type Request, type Tokenized } from "./protocol.js";
import { restoreStack, saveStack } from "./states.js";

/** After this long it starts no other piece, as a key may be waiting. */
const BUDGET_MS = 12;
/** Each token lists all the scopes around it, so a line that nests deeper is left plain. */
const MAX_DEPTH = 256;

function nestsTooDeep(line: string): boolean {
  let depth = 0;
  if (line.length <= MAX_DEPTH) return false;
  for (const [bracket] of line.matchAll(/[()[\]{}]/g)) {
    depth = Math.max(0, depth + ("([{".includes(bracket) ? 1 : -1));
    if (depth > MAX_DEPTH) return true;
  }
  return false;
}

export class Tokenizer {
  readonly #grammar: IGrammar;
  readonly #request: Request;
  readonly #announce: (line: string) => void;
  readonly #scopes: Tokenized["scopes"] = [["", 0]];
  /** For each of the scopes, the indices of those within it. */
  readonly #inner = [new Map<string, number>()];
  #stack: StateStackImpl;

  constructor(grammar: IGrammar, request: Request, announce: (line: string) => void) {
    this.#grammar = grammar;
    this.#request = request;
    this.#announce = announce;
    this.#stack = restoreStack(request.state);
  }

  run(): Omit<Tokenized, "met"> {
    const deadline = performance.now() + BUDGET_MS;
    const pieces: Tokenized["pieces"] = [];
    for (const piece of this.#request.pieces) {
      if (pieces.length > 0 && (piece.known === pieces.at(-1)!.state || performance.now() > deadline)) break;
      const tokens = this.#readPiece(piece);
      pieces.push({ tokens, state: saveStack(this.#stack) });
    }
    return { pieces, scopes: this.#scopes };
  }

  #readPiece({ text, wantsTokens }: Piece): number[] {
    const tokens: number[] = [];
    for (let start = 0; start < text.length;) {
      const next = text.indexOf("\n", start) + 1 || text.length;
      const line = text.slice(start, next).replace(/\r?\n$/, "");
      const found = this.#readLine(line, wantsTokens);
      if (wantsTokens) {
        for (const each of found) tokens.push(start + Math.min(each.endIndex, line.length), this.#at(each.scopes));
        if (found.length === 0) tokens.push(start + line.length, 0);
        tokens.push(next, -this.#at(this.#stack.contentNameScopesList?.getScopeNames() ?? []));
      }
      start = next;
    }
    return tokens;
  }

  #readLine(line: string, wantsTokens: boolean): { endIndex: number; scopes: string[] }[] {
    const { skipped } = this.#request;
    // As in Shiki, an empty line leaves the state as it is.
    if (line === "" || line.length > MAX_LINE_LENGTH || skipped?.includes(line) || nestsTooDeep(line)) return [];
    if (skipped) this.#announce(line);
    const grammar = this.#grammar;
    const { ruleStack, tokens } = wantsTokens
      ? grammar.tokenizeLine(line, this.#stack)
      : { ...grammar.tokenizeLine2(line, this.#stack), tokens: [] };
    if (ruleStack.depth > MAX_DEPTH) return [];
    this.#stack = ruleStack as StateStackImpl;
    return tokens;
  }

  #at(path: string[]): number {
    let index = 0;
    for (const name of path) {
      const inner = this.#inner[index]!;
      if (!inner.has(name)) {
        inner.set(name, this.#scopes.push([name, index]) - 1);
        this.#inner.push(new Map());
      }
      index = inner.get(name)!;
    }
    return index;
  }
}
