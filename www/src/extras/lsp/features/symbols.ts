// Going to a symbol by its name.

import type { DocumentSymbol, Location, SymbolInformation, SymbolKind } from "vscode-languageserver-protocol";
import type { Call } from "../call.js";
import { goToPlace, type PlacesInFile, placesByFile } from "../places.js";
import { SYMBOL_KINDS } from "../protocol/capabilities.js";
import { STRINGS } from "../strings.js";
import { pick, type Row } from "../view/picker.js";

interface Found extends Row {
  location: Location;
  clock: number;
}

export async function goToSymbol(call: Call): Promise<void> {
  const { document, method } = call;
  const clock = document.session.sync();
  const answer = await document.ask<(DocumentSymbol | SymbolInformation)[]>(method, {}, call) ?? [];
  const all: Found[] = [];
  const add = (symbol: DocumentSymbol | SymbolInformation, container?: string) => {
    if ("location" in symbol) return void all.push(found(symbol, symbol.containerName, symbol.location, clock));
    all.push(found(symbol, container, { uri: document.uri, range: symbol.selectionRange ?? symbol.range }, clock));
    for (const child of symbol.children ?? []) add(child, symbol.name);
  };
  for (const symbol of answer) add(symbol);
  if (all.length === 0) return document.editor.message(STRINGS.noSymbols);
  all.sort(({ location: { range: a } }, { location: { range: b } }) => {
    return a.start.line - b.start.line || a.start.character - b.start.character;
  });
  await goTo(call, await pick(call, STRINGS.symbols, (query) => matching(all, query)));
}

export async function goToWorkspaceSymbol(call: Call): Promise<void> {
  const { document, method } = call;
  const { session } = document;
  await goTo(call, await pick(call, STRINGS.symbolQuery, async (query, signal) => {
    if (!query) return [];
    const asking = { signal, isCommand: true };
    return await document.attempt(async () => {
      const clock = session.sync();
      const answer = await document.ask<SymbolInformation[]>(method, { query }, asking) ?? [];
      return answer.map((each) => found(each, session.nameOf(each.location.uri), each.location, clock));
    }, asking) ?? [];
  }));
}

function found(symbol: { name: string; kind: SymbolKind }, within = "", location: Location, clock: number): Found {
  return { label: symbol.name.trim(), detail: within ?? "", kind: SYMBOL_KINDS[symbol.kind - 1], location, clock };
}

/** Those that start with the query, then those that hold it, and then those that hold its letters in order. */
function matching(all: Found[], query: string): Found[] {
  const wanted = query.trim().toLowerCase();
  const ranks: Found[][] = [[], [], []];
  for (const each of all) {
    const name = each.label.toLowerCase();
    let at = 0;
    const isSpread = [...wanted].every((letter) => (at = name.indexOf(letter, at) + 1) > 0);
    if (isSpread) ranks[name.startsWith(wanted) ? 0 : name.includes(wanted) ? 1 : 2]!.push(each);
  }
  return ranks.flat();
}

async function goTo({ document, window, signal }: Call, symbol: Found | null): Promise<void> {
  if (!symbol) return;
  const [file] = placesByFile(document, [symbol.location], symbol.clock) as [PlacesInFile];
  await goToPlace(document, file, symbol.location.range, { from: window, signal });
}
