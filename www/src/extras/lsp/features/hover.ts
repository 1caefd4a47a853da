// What servers know of the text under the pointer or the caret. The text's own help, such as a diagnostic's message,
// goes in the same box, so that neither covers the other.

import type { Hover } from "vscode-languageserver-protocol";
import type { EditorWindow, HelpEcho, RichText, TextBuffer } from "../../../index.js";
import { clampPos, type Lifetime, plainText } from "../../../kit/index.js";
import type { OpenDocument } from "../document.js";
import { mapSpan } from "../protocol/spans.js";
import { STRINGS } from "../strings.js";
import { HoverBox } from "../view/hover-box.js";
import { renderContent } from "../view/markdown.js";
import { wordAt } from "../words.js";

interface Place {
  window: EditorWindow;
  pos: number;
  help: RichText | null;
  isCommand: boolean;
}

export function startHovers(lifetime: Lifetime, documentsOf: (buffer: TextBuffer) => OpenDocument[]): void {
  const { editor } = lifetime;
  const serving = ({ buffer }: EditorWindow) => documentsOf(buffer).filter((each) => each.offer("hover"));
  let box: HoverBox | undefined;
  let isOfKeyboard = false;

  function show(documents: OpenDocument[], place: Place): void {
    const { window, pos, help, isCommand } = place;
    const { buffer } = window;
    box?.lifetime.end();
    const span = wordAt(buffer, pos) ?? { start: pos, end: clampPos(buffer, pos + 1) };
    const own = box = new HoverBox(documents[0]!.lifetime.child({ window }), { window, pos, span, isCommand });
    if (help) own.add(0, plainText(buffer, help));
    const asking = { signal: own.lifetime.signal, isCommand };
    void Promise.all(documents.map((document, index) => document.attempt(async () => {
      const [sent, position] = [document.sync(), document.position(pos)];
      const hover = await document.ask<Hover>("hover", { position }, asking);
      const content = hover && renderContent(document, hover.contents);
      const range = hover?.range && mapSpan(document.since(sent), sent.span(hover.range));
      if (content) own.add(index + 1, content, range);
      return true;
    }, asking))).then((answered) => own.lifetime.run(() => {
      if (!own.isEmpty) return;
      own.lifetime.end();
      if (isCommand && answered.every(Boolean)) editor.message(STRINGS.noInformation);
    }));
  }

  const explain: typeof editor.tooltips.functions[0] = ({ window, area, pos, isOnText, text }) => {
    const documents = serving(window).filter(({ session }) => session.options.features?.hover !== false);
    if (area !== "text" || !isOnText || documents.length === 0 || !editor.tooltips.enabled) return false;
    if (!text && !/\S/.test(window.buffer.slice(pos, clampPos(window.buffer, pos + 2))[0] ?? "")) return false;
    const isCommand = isOfKeyboard;
    if (isCommand || !box?.isAbout(window, pos)) show(documents, { window, pos, help: text, isCommand });
    // With no help of its own here, F1 goes on to any that is elsewhere in the row.
    return text !== null;
  };
  editor.tooltips.functions = [...editor.tooltips.functions, explain];
  lifetime.add(() => editor.tooltips.functions = editor.tooltips.functions.filter((each) => each !== explain));

  lifetime.add(editor.wrapCommand("showHelp", (_, next) => {
    const before = box;
    isOfKeyboard = true;
    try {
      return next() || box !== before;
    } finally {
      isOfKeyboard = false;
    }
  }));
  lifetime.add(editor.defineCommand("showHover", (window) => {
    const { buffer, point } = window;
    const documents = serving(window);
    if (documents.length === 0) return false;
    const word = wordAt(buffer, point);
    const pos = word?.end === point ? clampPos(buffer, point - 1) : point;
    const given = pos < buffer.length ? buffer.getCharProperty(pos, "helpEcho") as HelpEcho | null : null;
    const help = typeof given === "function" ? given(window, pos) : given;
    return show(documents, { window, pos, help, isCommand: true });
  }));
}
