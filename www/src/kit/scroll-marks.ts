// Marks on the scroll bars of a buffer's windows. Each window has a canvas one pixel wide, stretched over its lane.

import { wrongArgument } from "../base/check.js";
import { GlyphrowError } from "../base/error.js";
import { Styled } from "../base/styled.js";
import type { Face } from "../types/faces.js";
import type { EditorWindow } from "../types/window.js";
import { check } from "./checks.js";
import { checkLifetime, type Lifetime } from "./lifetime.js";
import { clampPos } from "./positions.js";

export interface ScrollMarksOptions {
  /** Its foreground is their colour. */
  face: Face;
  /** Which part of the bar's width they take. Default: "full". */
  lane?: "left" | "right" | "full";
}

/** From {@link addScrollMarks}. */
export interface ScrollMarks {
  /** Replaces them all. They follow edits. */
  set(ranges: { start: number; end: number }[]): void;
  delete(): void;
}

const LEAST_HEIGHT = 3;
/** A mark moves little with each new line, so edits are followed no oftener than this. */
const FOLLOWING_MS = 250;
/** Where each starts, and how wide it is, as shares of the bar. */
const LANES = { left: [0, 0.5], right: [0.5, 0.5], full: [0, 1] } as const;

/**
 * Shows where ranges of the lifetime's buffer are, by their lines, on the scroll bar of each of its windows in the
 * selected frame. Those that were the last to go from none to some lie on top.
 */
export function addScrollMarks(lifetime: Lifetime, options: ScrollMarksOptions): ScrollMarks {
  const { editor, buffer } = checkLifetime(lifetime);
  const { face, lane = "full" } = check("object", "options", options);
  check({ oneOf: Object.keys(LANES) }, "options.lane", lane);
  try {
    buffer.mergedFace(face ?? 0);
  } catch (error) {
    const isBad = error instanceof GlyphrowError && error.code === "argument";
    throw isBad ? wrongArgument("options.face", "a face", face) : error;
  }

  const own = lifetime.child();
  const bars = new Map<EditorWindow, { box: Styled<"canvas">; shown: Lifetime; drawn: string }>();
  let [text, edges, lines] = [buffer.snapshot(), [] as number[], [] as number[]];
  /** Exists while there are marks. Without any, nothing is listened to and no snapshot falls behind. */
  let active: Lifetime | undefined;
  let isFollowing = false;

  function barOf(window: EditorWindow) {
    if (!bars.has(window)) {
      const box = new Styled(editor.inputElement.parentElement!, "canvas", { "pointer-events": "none" });
      const shown = active!.child({ window });
      box.element.setAttribute("aria-hidden", "true");
      shown.add(() => bars.delete(window) && box.element.remove());
      bars.set(window, { box, shown, drawn: "" });
    }
    return bars.get(window)!;
  }

  function draw(window: EditorWindow): void {
    if (window.buffer !== buffer || !(bars.has(window) || window.frame === editor.selectedFrame)) return;
    const [bar, outer, { top, bottom }] = [barOf(window), window.edges(), window.edges({ body: true })];
    const { left, right } = window.scrollBars;
    const [{ foreground }, { ascent, descent }] = [buffer.mergedFace(face), buffer.faceFont("default")];
    const x = left ? outer.left : outer.right - window.dividers.right - right;
    const wanted = String([x, left + right, top, bottom, foreground, ascent]);
    if (bar.drawn === wanted) return;
    bar.drawn = wanted;
    const [[inset, share], height] = [LANES[lane], Math.round(bottom - top)];
    const width = left + right;
    bar.box.place({ left: x + inset * width, right: x + (inset + share) * width, top, bottom });
    const context = Object.assign(bar.box.element, { width: 1, height }).getContext("2d")!;
    // In a text that is shorter than the window, a mark is level with its line.
    const step = Math.min(ascent + descent, height / text.lineCount);
    context.fillStyle = foreground!;
    for (let at = 0; at < lines.length; at += 2) {
      const extent = Math.max(LEAST_HEIGHT, Math.round((lines[at + 1]! - lines[at]! + 1) * step));
      context.fillRect(0, Math.min(Math.round((lines[at]! - 1) * step), height - extent), 1, extent);
    }
  }

  function show(): void {
    text = buffer.snapshot();
    // A range that ends with a line break does not reach into the next line.
    lines = edges.map((pos, at) => {
      const line = buffer.lineAt(pos);
      return line - Number(at % 2 === 1 && pos > edges[at - 1]! && pos === buffer.lineStart(line));
    });
    for (const bar of bars.values()) bar.drawn = "";
    buffer.windows.forEach(draw);
  }

  function follow(): void {
    const [changes, { lineCount }] = [buffer.changesSince(text), text];
    isFollowing = false;
    edges = edges.map((pos) => changes.mapPos(pos));
    if (buffer.lineCount !== lineCount || changes.ranges.length > 1) return show();
    text = changes.after;
    buffer.windows.forEach(draw);
  }

  function activate(): Lifetime {
    const listening = own.child();
    isFollowing = false;
    const followSoon = () => {
      if (!isFollowing) listening.setTimeout(follow, FOLLOWING_MS);
      isFollowing = true;
    };
    // Asking where a bar is makes the browser lay the page out, which is too much for each key.
    listening.on("preRedisplay", ({ window }) => isFollowing && bars.has(window) || draw(window));
    listening.on("layoutChange", () => buffer.windows.forEach(draw));
    listening.on("scroll", followSoon);
    listening.onChange(followSoon);
    return listening;
  }

  return {
    set(ranges) {
      if (own.ended) throw new GlyphrowError("dead", "the marks have been deleted");
      const { length } = buffer;
      const given = Array.from(check("array", "ranges", ranges)).flatMap((range, index) => {
        const { start, end } = check("object", `ranges[${index}]`, range);
        check("integer", `ranges[${index}].start`, start);
        check("integer", `ranges[${index}].end`, end);
        if (start >= 0 && start <= end && end <= length) return [clampPos(buffer, start), clampPos(buffer, end)];
        throw new GlyphrowError("range", `ranges[${index}] must be a range from 0 to ${length}`);
      });
      edges = given;
      if (edges.length === 0) return active?.end();
      if (!active || active.ended) active = activate();
      show();
    },
    delete: own.end,
  };
}
