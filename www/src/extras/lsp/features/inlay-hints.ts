import type { InlayHint } from "vscode-languageserver-protocol";
import type { Decoration, RichText, TextBuffer } from "../../../index.js";
import { clampPos, type Lifetime } from "../../../kit/index.js";
import type { OpenDocument } from "../document.js";
import { followServer, Surroundings } from "./following.js";

const MAX_LABEL_LENGTH = 43;
const PARAMETER = 2;
const FACE = { inherit: "shadow", height: 0.9, background: "#88888818" };

export function startInlayHints(document: OpenDocument, lifetime: Lifetime): void {
  const { editor, buffer } = document;
  if (!editor.faceAttributes("inlayHint")) editor.defineFace("inlayHint", FACE);
  const layer = lifetime.add(buffer.createLayer());
  const surroundings = new Surroundings(document, lifetime, () => askSoon());
  const askSoon = followServer(document, lifetime, {
    feature: "inlayHint",
    delay: 300,
    ask: (signal) => Promise.all(surroundings.take().map((span) => {
      return document.ask<InlayHint[]>("inlayHint", { range: document.range(span) }, { signal });
    })),
    apply(answers, sent, since) {
      // By place, as several hints at one keep their order, and two answers may both have those at an edge.
      const places = new Map<number, InlayHint[]>();
      for (const answer of answers) {
        const own = new Map<number, InlayHint[]>();
        for (const hint of answer ?? []) {
          const pos = sent.offset(hint.position);
          own.set(pos, [...own.get(pos) ?? [], hint]);
        }
        for (const [pos, hints] of own) if (!since.touches(pos, pos)) places.set(since.mapPos(pos), hints);
      }
      layer.set([...places].map(([pos, hints]) => decorationOf(buffer, pos, hints)));
    },
  });
}

/** It hangs on the character that it is about, so it goes when that does, and typing there pushes it along. */
function decorationOf(buffer: TextBuffer, pos: number, hints: InlayHint[]): Decoration {
  const text = { text: hints.map(textOf) };
  const startsLine = pos === buffer.lineStart(buffer.lineAt(pos));
  if (!startsLine && hints[0]!.kind !== PARAMETER) {
    return { start: clampPos(buffer, pos - 1), end: pos, inclusiveEnd: true, props: { afterString: text } };
  }
  const end = clampPos(buffer, pos + 1) > pos ? pos + 1 : clampPos(buffer, pos + 2);
  return { start: pos, end, inclusiveStart: true, props: { beforeString: text } };
}

function textOf({ label, tooltip, paddingLeft, paddingRight }: InlayHint): RichText {
  const whole = (typeof label === "string" ? label : label.map(({ value }) => value).join("")).replace(/\s+/g, " ");
  const isCut = whole.length > MAX_LABEL_LENGTH;
  const shown = isCut ? `${[...whole.slice(0, MAX_LABEL_LENGTH)].slice(0, -1).join("")}…` : whole;
  const help = (typeof tooltip === "string" ? tooltip : tooltip?.value) ?? (isCut ? whole : undefined);
  return {
    text: `${paddingLeft ? " " : ""}${shown}${paddingRight ? " " : ""}`,
    props: { face: "inlayHint", ...help && { helpEcho: String(help) } },
  };
}
