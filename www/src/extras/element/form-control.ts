// What every control of a form has: its reflected attributes, and the way that it is validated.

/** A server has no elements, and must still be able to import this. */
const Base = ("customElements" in globalThis ? HTMLElement : Object) as typeof HTMLElement;

/** The members that `<glyphrow-editor>` shares with the browser's own controls. */
export class FormControl extends Base {
  /** @internal */
  static readonly formAssociated = true;
  readonly #internals = this.attachInternals();
  #customError = "";
  #isEmpty = true;

  /** The name under which its form sends the text. */
  get name(): string {
    return this.getAttribute("name") ?? "";
  }

  set name(name: string) {
    this.setAttribute("name", String(name));
  }

  /** It cannot be focused or edited, and its form leaves it out. */
  get disabled(): boolean {
    return this.hasAttribute("disabled");
  }

  set disabled(disabled: boolean) {
    this.toggleAttribute("disabled", Boolean(disabled));
  }

  /** A person can select and copy the text, but not change it. */
  get readOnly(): boolean {
    return this.hasAttribute("readonly");
  }

  set readOnly(readOnly: boolean) {
    this.toggleAttribute("readonly", Boolean(readOnly));
  }

  /** Its form cannot be sent while the text is empty. */
  get required(): boolean {
    return this.hasAttribute("required");
  }

  set required(required: boolean) {
    this.toggleAttribute("required", Boolean(required));
  }

  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  get labels(): NodeList {
    return this.#internals.labels;
  }

  get validity(): ValidityState {
    return this.#internals.validity;
  }

  get validationMessage(): string {
    return this.#internals.validationMessage;
  }

  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  checkValidity(): boolean {
    return this.#internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.#internals.reportValidity();
  }

  /** Any message but the empty one keeps the form from being sent. */
  setCustomValidity(message: string): void {
    this.#customError = String(message);
    this.validate();
  }

  /** @internal */
  protected tellForm(value: string): void {
    this.#internals.setFormValue(value);
    this.#isEmpty = value === "";
    this.validate();
  }

  /** @internal */
  protected validate(): void {
    const valueMissing = this.required && this.#isEmpty;
    // The browser has the message in the person's language.
    const missing = () => Object.assign(this.ownerDocument.createElement("textarea"), { required: true });
    const message = this.#customError || (valueMissing ? missing().validationMessage : "");
    this.#internals.setValidity({ valueMissing, customError: this.#customError !== "" }, message);
  }
}
