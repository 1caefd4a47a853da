import type { TextBuffer } from "../../../index.js";
import { addScrollMarks, type Lifetime } from "../../../kit/index.js";
import { getDiagnostics, onDiagnosticsChange } from "../../diagnostics/index.js";

/** The gravest last, so that it lies on top. */
const FACES = { info: "diagnosticInfoFringe", warning: "diagnosticWarningFringe", error: "diagnosticErrorFringe" };

/** Marks the diagnostics of each buffer that is shown. The find bar marks its matches once their face is defined. */
export function markScrollBars(lifetime: Lifetime): void {
  const { editor } = lifetime;
  if (!editor.faceAttributes("matchScrollMark")) {
    editor.defineFace("matchScrollMark", {
      light: { foreground: "#d98a00" }, dark: { foreground: "#ffb454" }, forcedColors: { foreground: "Highlight" },
    });
  }
  const marked = new WeakSet<TextBuffer>();

  function markDiagnostics(buffer: TextBuffer): void {
    const own = lifetime.child({ buffer });
    const sets = Object.entries(FACES).map(([severity, face]) => {
      return { severity, marks: addScrollMarks(own, { face, lane: "right" }) };
    });
    const update = () => {
      const all = getDiagnostics(editor, { buffer }).filter(({ isHint }) => !isHint);
      for (const { marks } of sets) marks.set([]);
      for (const { severity, marks } of sets) marks.set(all.filter((each) => each.severity === severity));
    };
    marked.add(buffer);
    own.add(onDiagnosticsChange(editor, update, { buffer }));
    update();
  }

  function markShown(): void {
    for (const { buffer } of editor.windows) if (!marked.has(buffer)) markDiagnostics(buffer);
  }

  lifetime.on("layoutChange", markShown);
  markShown();
}
