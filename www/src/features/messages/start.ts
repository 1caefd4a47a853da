// Connects the echo area to a person's input.

import { isModifierKey } from "../../base/keys.js";
import type { Lifetime } from "../../base/lifetime.js";
import { Timer } from "../../base/timer.js";
import type { Keyboard } from "../../input/keyboard.js";
import type { Messages } from "../../types/messages.js";
import type { Views } from "../../view/views.js";
import { Echo, type EchoParts } from "./echo.js";
import { MessagesObject, type MessagesParts } from "./messages.js";

export function startMessages(parts: MessagesParts & EchoParts, keyboard: Keyboard, field: Element) {
  const echo: Echo = new Echo(parts, () => messages);
  const messages: Messages = new MessagesObject(parts, echo);
  clearOnInput(parts.lifetime, parts.views, field, echo);
  keyboard.onPrefix = prefixEcho(new Timer(parts.page, parts.lifetime), messages, echo);
  return { messages, echo };
}

function clearOnInput(lifetime: Lifetime, views: Views, field: Element, echo: Echo): void {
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

function prefixEcho(timer: Timer, messages: Messages, echo: Echo): Keyboard["onPrefix"] {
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
