// The buttons that choose what the Log screen shows.

import { makeLogStream } from "../samples/generated.js";
import { element } from "./dom.js";
import { addressedDemo } from "./navigation.js";
import { present } from "./stage.js";

/** Returns the part of `host` below them, for the log. */
export function addChoices(host: HTMLElement): HTMLElement {
  const choice = (text: string, onclick: () => void) => element("button", { type: "button", onclick }, text);
  const show = (source?: ReadableStream) => void present(addressedDemo(), source).then((editor) => editor?.focus());
  const pane = element("div", { className: "log" });
  host.append(element("div", { className: "sheet" }, element("p", {},
    choice("1 GB sample", () => show()),
    choice("Stream", () => show(makeLogStream(20))),
    choice("100,000 lines a second", () => show(makeLogStream(100_000))),
  ), pane));
  return pane;
}
