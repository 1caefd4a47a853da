// A signature above the caret, with the parameter that is being typed marked.

import type { SignatureHelp, SignatureInformation } from "vscode-languageserver-protocol";
import type { EditorWindow } from "../../../index.js";
import { clampPos, type Lifetime, type Popup, showPopup } from "../../../kit/index.js";
import type { OpenDocument } from "../document.js";
import { STRINGS } from "../strings.js";
import { block, codeFont, describe, DIM, element, RULE } from "./elements.js";
import { renderDocumentation } from "./markdown.js";

const PADDING = { padding: "0.25em 0.6em" };

export class SignatureBox {
  readonly lifetime: Lifetime;
  /** What is shown, with the overload that the person has chosen. */
  help: SignatureHelp | undefined;
  readonly #document: OpenDocument;
  readonly #window: EditorWindow;
  #popup: Popup | undefined;
  #spoken = "";

  constructor(document: OpenDocument, lifetime: Lifetime, window: EditorWindow) {
    [this.#document, this.lifetime, this.#window] = [document, lifetime, window];
    const turn = (step: number) => () => {
      const { signatures = [], activeSignature = 0 } = this.help ?? {};
      const { length } = signatures;
      return length > 1 && this.show({ ...this.help!, activeSignature: (activeSignature + step + length) % length });
    };
    // Escape also calls off a box that has yet to appear, but is then not used up.
    const close = () => {
      lifetime.end();
      return this.help !== undefined;
    };
    const keys = { "Escape": close, "Alt+ArrowUp": turn(-1), "Alt+ArrowDown": turn(1) };
    lifetime.add(document.editor.addKeymap(keys, { precedence: "highest" }));
  }

  show(help: SignatureHelp): void {
    const document = this.#document;
    const { signatures } = help;
    const activeSignature = signatures[help.activeSignature ?? 0] ? help.activeSignature ?? 0 : 0;
    const signature = signatures[activeSignature]!;
    const { label, parameters, documentation } = signature;
    const active = signature.activeParameter ?? help.activeParameter ?? 0;
    const [start, end] = rangeOf(signature, active);

    const color = document.buffer.mergedFace("link").foreground!;
    const marked = element("strong", { "font-weight": "bold", color }, label.slice(start, end));
    const count = signatures.length > 1 ? `${STRINGS.overload(activeSignature + 1, signatures.length)} ` : "";
    const styles = { ...PADDING, ...codeFont(document.buffer), "white-space": "pre-wrap", "overflow-wrap": "anywhere" };
    const heading = block(styles, element("span", DIM, count), label.slice(0, start), marked, label.slice(end));
    const notes = [parameters?.[active]?.documentation, documentation]
      .flatMap((each) => renderDocumentation(document, each) ?? [])
      .map((each) => block({ ...PADDING, "border-top": RULE }, each));

    this.help = { ...help, activeSignature };
    const popup = this.#popup ??= this.#open();
    const { buffer, point } = this.#window;
    if (point < popup.pos || buffer.lineAt(point) !== buffer.lineAt(popup.pos)) popup.pos = point;
    popup.element.replaceChildren(heading, ...notes);
    const spoken = `${label.slice(start, end)}, ${count}${label}`;
    if (spoken !== this.#spoken) document.editor.announce(this.#spoken = spoken);
  }

  #open(): Popup {
    const [window, { editor, buffer }] = [this.#window, this.#document];
    // Not at the caret itself, where typing would push it along.
    const lineStart = buffer.lineStart(buffer.lineAt(window.point));
    const pos = Math.max(lineStart, clampPos(buffer, window.point - 1));
    const popup = showPopup(this.lifetime, { window, pos, side: "above", maxHeight: 180 });
    Object.assign(popup.element, { role: "tooltip", tabIndex: 0 });
    this.lifetime.add(describe(editor.inputElement, popup.element));
    return popup;
  }
}

/** Where a parameter is in the label. One that is given as text may also occur in a name or a type before it. */
function rangeOf({ label, parameters }: SignatureInformation, active: number): [start: number, end: number] {
  let range: [number, number] = [0, label.indexOf("(") + 1];
  if (!parameters?.[active]) return [0, 0];
  for (const { label: own } of parameters.slice(0, active + 1)) {
    if (typeof own !== "string") {
      range = own;
      continue;
    }
    const next = label.indexOf(own, range[1]);
    const start = next < 0 ? label.indexOf(own) : next;
    range = start < 0 ? [range[1], range[1]] : [start, start + own.length];
  }
  return range;
}
