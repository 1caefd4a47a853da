// Connects the echo area and tooltips to a person's input.

import type { Editor } from "../../api/editor.js";
import type { Input } from "../../input/input.js";
import type { Keyboard } from "../../input/keyboard.js";
import { isModifierKey } from "../../base/keys.js";
import type { Context } from "../../model/context.js";
import { Help } from "../tooltips/help.js";
import type { Views } from "../../view/views.js";
import { Echo } from "./echo.js";
import { Messages } from "./messages.js";
import { Timer } from "../../base/timer.js";

export function startMessages(context: Context, editor: Editor, views: Views, input: Input): Messages {
  const { commands, keyboard } = input;
  const echo: Echo = new Echo(context, () => messages);
  const messages = Messages.create(context, editor, echo);
  clearOnInput(context, views, editor.inputElement, echo);
  keyboard.onPrefix = prefixEcho(context, messages, echo);
  context.tooltips = new Help(context, views, echo, editor.inputElement);
  commands.define("showHelp", () => context.tooltips.showAtCaret());
  keyboard.addKeymap({ F1: "showHelp" });
  return messages;
}

function clearOnInput({ lifetime }: Context, views: Views, field: Element, echo: Echo): void {
  const capture = { capture: true };
  lifetime.listen(field, "keydown", (event) => {
    if (!isModifierKey(event)) echo.beginInput()();
  }, capture);
  views.eachWindow(({ lifetime, surface }) => {
    // An echo area that closed at the press would move the text under the pointer.
    let endInput = () => {};
    lifetime.listen(surface.element, "pointerdown", () => endInput = echo.beginInput(), capture);
    lifetime.listen(surface.element, "click", () => endInput(), capture);
  });
}

function prefixEcho(context: Context, messages: Messages, echo: Echo): Keyboard["onPrefix"] {
  const timer = new Timer(context);
  let echoed: string | undefined;
  return (keys) => {
    timer.stop();
    if (keys === null) return echo.showAside(null);
    const show = () => echo.showAside(`${echoed = keys} –`);
    if (echoed && keys.startsWith(`${echoed} `)) return show();
    echoed = undefined;
    if (messages.echoKeystrokes > 0) timer.start(messages.echoKeystrokes, show);
  };
}
