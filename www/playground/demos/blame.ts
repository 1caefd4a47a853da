// Each character carries its commit as a text property, which moves with it and comes back on undo. The margin and
// the fringe show it. Edit a line to make it yours, or click the margin to pick out a commit.

import { parser } from "@lezer/javascript";
import { createEditor } from "glyphrow";
import type { RichText } from "glyphrow";
import { highlight } from "glyphrow/lezer";
import value from "../samples/cart.txt";
import { commits } from "../samples/commits.js";
import type { Commit } from "../samples/commits.js";

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    value,
    label: "JavaScript with its history",
    leftMarginWidth: 30,
    leftFringeWidth: 20,
  });
  highlight(editor, parser);
  const { buffer } = editor;
  let picked: unknown;

  /** Null once any of the line has been typed. */
  function commitOf(start: number, end: number) {
    const next =
      buffer.nextSinglePropertyChange(start, "commit");
    const commit = buffer.getTextProperty(start, "commit");
    return (next ?? end) < end ? null : commit as Commit;
  }

  function label(commit: Commit | null): RichText {
    if (!commit) {
      return { text: " Not committed", props: {
        face: ["italic", "success"],
      } };
    }
    const subject = buffer.truncateStringToWidth(
      commit.subject, 23, { padding: " ", ellipsis: true });
    const age = `${commit.daysAgo}d`.padStart(5);
    return { text: ` ${subject}${age}`, props: {
      face: "shadow",
      mouseFace: "highlight",
      pointer: "pointer",
    } };
  }

  function annotate() {
    buffer.removeOverlays();
    let above: Commit | null | undefined;
    for (const line of buffer.text.matchAll(/.*\n|.+/g)) {
      const start = line.index;
      const end = start + line[0].length;
      const commit = commitOf(start, end);
      const content = commit === above ? "" : label(commit);
      const face = commit?.hash ?? "success";
      const specs = [
        { margin: "left", content } as const,
        { leftFringe: "bar", face },
      ];
      buffer.makeOverlay(start, end, {
        of: commit,
        face: commit === picked ? "picked" : [],
        beforeString: {
          text: specs.map((display) =>
            ({ text: " ", props: { display } })),
        },
      });
      above = commit;
    }
  }

  for (const commit of commits) {
    // The newer, the stronger its colour.
    const strength = 0.2 + 0.8 / (1 + commit.daysAgo / 40);
    editor.defineFace(commit.hash, {
      foreground: `rgb(240 110 40 / ${strength})`,
    });
    for (const [first, last] of commit.lines) {
      buffer.addTextProperties(
        buffer.lineStart(first),
        buffer.lineStart(last + 1),
        { commit, rearNonsticky: ["commit"] },
      );
    }
  }
  buffer.clearHistory();
  editor.defineFace("picked", {
    background: "#f06e2822",
    extend: true,
  });
  editor.defineFringeBitmap("bar", {
    bits: [0b1111],
    width: 4,
    periodic: true,
  });
  editor.on("change", annotate);
  editor.on("click", ({ area, pos }) => {
    if (area !== "leftMargin") return;
    const commit = buffer.getCharProperty(pos, "of");
    picked = commit === picked ? undefined : commit;
    annotate();
  });
  annotate();
  return editor;
}
