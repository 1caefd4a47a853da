// Hints and messages are strings on overlays: they take room in the row, but are not in the text, and the caret
// passes them by. Fix the three problems, or rename a parameter, and they follow.

import { parser } from "@lezer/javascript";
import { createEditor } from "glyphrow";
import type { NewOverlay } from "glyphrow";
import { highlight } from "glyphrow/lezer";
import value from "../samples/cart.txt";
import { analyse } from "./analyse.js";
import type { Hint, Problem } from "./analyse.js";

function hint({ pos, name }: Hint): NewOverlay {
  const beforeString = {
    text: [
      { text: `${name}:`, props: { face: "hint" } },
      " ",
    ],
  };
  return { start: pos, end: pos, props: { beforeString } };
}

function diagnostic(problem: Problem): NewOverlay[] {
  const { start, end, lineEnd, level } = problem;
  const mark = { leftFringe: "largeCircle", face: level };
  return [
    {
      start,
      end,
      props: {
        face: `${level}Wave`,
        beforeString: {
          text: " ",
          props: { display: mark },
        },
      },
    },
    {
      start: lineEnd,
      end: lineEnd,
      props: {
        afterString: {
          text: `   ${problem.message}`,
          props: { face: ["message", level] },
        },
      },
    },
  ];
}

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    value,
    label: "JavaScript with hints",
    leftFringeWidth: 24,
    displayLineNumbers: true,
  });
  highlight(editor, parser);
  const { buffer } = editor;
  editor.defineFace("hint", {
    inherit: "shadow",
    height: 0.85,
    background: "#8b85f026",
  });
  editor.defineFace("message", {
    height: 0.9,
    weight: "normal",
  });
  editor.defineFace("errorWave", {
    underline: { style: "wave", color: "#e5484d" },
  });
  editor.defineFace("warningWave", {
    underline: { style: "wave", color: "#d9930d" },
  });

  function annotate() {
    // A language server would answer here.
    const { hints, problems } = analyse(buffer.text);
    buffer.removeOverlays();
    buffer.addOverlays([
      ...hints.map(hint),
      ...problems.flatMap(diagnostic),
    ]);
  }
  editor.on("change", annotate);
  annotate();
  return editor;
}
