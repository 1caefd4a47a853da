// The glob patterns of document selectors. They come from a server, so matching keeps a set of places in the path and
// never backtracks.

const PARTS = /\*\*\/|\*\*|\[[^\]]+\]|[^]/gu;

export function matchesGlob(pattern: string, path: string): boolean {
  const characters = [...path];
  /** For each open brace, where its alternatives start, and where those so far have ended. */
  const groups: { starts: number[]; ends: number[] }[] = [];
  let places = [0];
  for (const part of pattern.match(PARTS) ?? []) {
    const group = groups.at(-1);
    if (part === "{") {
      groups.push({ starts: places, ends: [] });
    } else if (group && (part === "," || part === "}")) {
      group.ends = [...new Set([...group.ends, ...places])];
      places = part === "," ? group.starts : groups.pop()!.ends;
    } else {
      places = [...new Set(places.flatMap((place) => placesAfter(part, characters, place)))];
    }
  }
  return places.includes(characters.length);
}

function placesAfter(part: string, path: string[], from: number): number[] {
  if (!part.startsWith("*")) return from < path.length && accepts(part, path[from]!) ? [from + 1] : [];
  const places = [from];
  for (let at = from; at < path.length && (part !== "*" || path[at] !== "/"); at++) {
    if (part !== "**/" || path[at] === "/") places.push(at + 1);
  }
  return places;
}

function accepts(part: string, character: string): boolean {
  if (part === "?") return character !== "/";
  if (part === "[" || !part.startsWith("[")) return part === character;
  const isNegated = part[1] === "!";
  const ranges = [...part.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gu)];
  return ranges.some(([, first, last = first]) => first! <= character && character <= last!) !== isNegated;
}
