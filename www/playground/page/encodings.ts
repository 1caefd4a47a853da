// Asks in which encoding to read a file.

import type { EncodingError } from "glyphrow/file";
import { element } from "./dom.js";

/** Resolves to "" if the person cancels. */
export function chooseEncoding({ message, choices }: EncodingError): Promise<string> {
  const buttons = choices.map(({ encoding, preview }, index) => {
    const properties = { value: encoding, autofocus: index === 0 };
    return element("button", properties, element("b", {}, encoding), " ", element("bdi", {}, preview));
  });
  const form = element(
    "form",
    { method: "dialog" },
    element("h2", {}, "Which of these reads right?"),
    element("p", {}, message),
    element("div", {}, ...buttons),
    element("button", { value: "" }, "Cancel"),
  );
  const dialog = element("dialog", { id: "encodings", ariaLabel: "Choose an encoding" }, form);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => {
    dialog.remove();
    resolve(dialog.returnValue);
  }));
}
