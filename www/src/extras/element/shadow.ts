// What is inside the element.

const STYLES = `
  :host { display: block }
  :host([hidden]) { display: none }
  :host(:disabled) { opacity: 0.6 }
  fieldset { display: contents; min-height: inherit }
  fieldset > div { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); height: 100%; min-height: inherit }
`;

export class Shadow {
  /** The editor's host. */
  readonly host: HTMLElement;
  readonly #root: ShadowRoot;
  /** Disables the editor's text area, with all that this means to the keyboard and to screen readers. */
  readonly #fieldset: HTMLFieldSetElement;

  constructor(element: HTMLElement) {
    this.#root = element.attachShadow({ mode: "open", delegatesFocus: true });
    this.#fieldset = this.#root.appendChild(element.ownerDocument.createElement("fieldset"));
    this.#fieldset.setAttribute("role", "none");
    this.host = this.#fieldset.appendChild(element.ownerDocument.createElement("div"));
    // These come before the text has changed, or from the editor's own controls. The element raises its own.
    this.#root.addEventListener("input", (event) => event.stopPropagation());
  }

  /** A sheet made by script passes any security policy, and serves only the document that it was made for. */
  adoptStyles(): void {
    const page = this.#root.ownerDocument.defaultView;
    if (!page) return;
    const sheet = new page.CSSStyleSheet();
    sheet.replaceSync(STYLES);
    this.#root.adoptedStyleSheets = [sheet];
  }

  setDisabled(disabled: boolean): void {
    this.#fieldset.disabled = disabled;
  }
}
