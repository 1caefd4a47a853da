import { Styled } from "../base/styled.js";

/** Takes the focus while a part with a field of its own loads, and so keeps what is typed out of the text. */
export function focusStandIn(frame: HTMLElement, label: string): HTMLTextAreaElement {
  const { element } = new Styled(frame, "textarea", { opacity: "0", "font-size": "16px" });
  element.ariaLabel = label;
  element.focus({ preventScroll: true });
  return element;
}
