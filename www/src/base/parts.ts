// Waits for the parts that are loaded on first use.

import { failure } from "./failure.js";
import type { Context } from "../model/context.js";
import { Styled } from "./styled.js";

export function loaded<Part>(loading: Promise<Part>): Promise<Part> {
  return loading.catch((cause) => {
    throw failure("load", "a part of the editor could not be loaded", cause);
  });
}

/** Does nothing if the owner, an editor or a frame, has ended by then. A failure is an "error" event. */
export function whenLoaded<Part>(
  { lifetime }: Pick<Context, "lifetime">,
  loading: Promise<Part>,
  use: (part: Part) => void,
): Promise<void> {
  return loaded(loading).then((part) => lifetime.run(() => use(part)), (error) => lifetime.run(() => {
    throw error;
  }));
}

/** Takes the focus while a part with a field of its own loads, and so keeps what is typed out of the text. */
export function focusStandIn({ selectedWindow }: Context, label: string): HTMLTextAreaElement {
  const frame = selectedWindow.frame.box.frame.element;
  const { element } = new Styled(frame, "textarea", { opacity: "0", "font-size": "16px" });
  element.ariaLabel = label;
  element.focus({ preventScroll: true });
  return element;
}
