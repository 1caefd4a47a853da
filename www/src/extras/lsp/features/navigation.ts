// Definitions and references.

import type { Location, LocationLink } from "vscode-languageserver-protocol";
import type { Call } from "../call.js";
import { goToPlace, placesByFile } from "../places.js";
import { STRINGS } from "../strings.js";
import { showPlaces } from "../view/place-list.js";

/** Goes to the first that the server names, and lists them all if there are several. */
export async function goToTarget(call: Call): Promise<void> {
  const { document, window, signal } = call;
  const [locations, clock] = await ask(call, {});
  if (locations.length === 0) return document.editor.message(STRINGS.noDefinition);
  const files = placesByFile(document, locations, clock);
  const count = files.reduce((sum, { ranges }) => sum + ranges.length, 0);
  if (count > 1) await showPlaces(call, files, STRINGS.definitions(count));
  const [first] = placesByFile(document, locations.slice(0, 1), clock);
  await goToPlace(document, first!, first!.ranges[0]!, { from: window, signal });
}

export async function findReferences(call: Call): Promise<void> {
  const [locations, clock] = await ask(call, { context: { includeDeclaration: true } });
  if (locations.length === 0) return call.document.editor.message(STRINGS.noReferences);
  const files = placesByFile(call.document, locations, clock);
  const count = files.reduce((sum, { ranges }) => sum + ranges.length, 0);
  await showPlaces(call, files, STRINGS.references(count), { isSelected: true });
}

async function ask(call: Call, params: object): Promise<[locations: Location[], clock: number]> {
  const { document, window, method } = call;
  const [clock, position] = [document.session.sync(), document.position(window.point)];
  const answer = await document.ask<Location | (Location | LocationLink)[]>(method, { position, ...params }, call);
  const locations = [answer ?? []].flat().map((each) => {
    return "targetUri" in each ? { uri: each.targetUri, range: each.targetSelectionRange ?? each.targetRange } : each;
  });
  return [locations, clock];
}
