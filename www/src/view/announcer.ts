import { Styled } from "../base/styled.js";

/** Nobody listens to more. */
const MAX_LENGTH = 1000;

/** Speaks to screen readers, through a live region that is there from the start, as they require. */
export class Announcer {
  readonly #region: HTMLElement;

  constructor(parent: HTMLElement) {
    const unseen = { width: "1px", height: "1px", overflow: "hidden", "clip-path": "inset(50%)", "white-space": "pre" };
    this.#region = new Styled(parent, "div", unseen).element;
    this.#region.setAttribute("aria-live", "polite");
  }

  /** The text is a new node each time, so a repeat is spoken too. */
  announce(text: string): void {
    this.#region.replaceChildren(text.slice(0, MAX_LENGTH));
  }
}
