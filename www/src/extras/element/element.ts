import { createEditor, type Editor, type EditorOptions, GlyphrowError } from "../../index.js";
import { OPTION_ATTRIBUTES } from "./attributes.js";
import { FormControl } from "./form-control.js";
import { Lag } from "./lag.js";
import { Shadow } from "./shadow.js";

const STATE_ATTRIBUTES = ["readonly", "required", "label", "aria-label", "aria-labelledby", "aria-describedby"];
const WRITABLE = ["options", "defaultValue", "value", "name", "disabled", "readOnly", "required"];
/** A longer text is too slow to copy out of the editor for each key. */
const LONG_TEXT = 100_000;

/**
 * `<glyphrow-editor>`: a block that holds an editor while it is in a page, and is a control of its form.
 *
 * It raises `input` after each edit but those of the page's own calls, and `change` when the focus leaves an edited
 * text. If its editor cannot be made, it raises `error`.
 *
 * @example
 * const editor = await document.querySelector("glyphrow-editor").ready;
 */
export class GlyphrowEditorElement extends FormControl {
  /** @internal */
  static readonly observedAttributes = [...STATE_ATTRIBUTES, ...Object.keys(OPTION_ATTRIBUTES)];
  readonly #shadow = new Shadow(this);
  #options: EditorOptions = {};
  #editor: Editor | null = null;
  #ready = deferred<Editor>();
  /** What came of the latest attempt to make an editor, while there is none. */
  #attempt: "pending" | "failed" | undefined;
  /** Undefined until the text is edited or set: so long, it follows the content. */
  #value: string | undefined;
  /** The text before the edits that no `change` event has yet told of. */
  #valueBeforeEdits: string | undefined;
  #inPage = new AbortController();
  readonly #lag = new Lag(this, () => this.tellForm(this.#value = this.#editor!.value));

  constructor() {
    super();
    // The parser and frameworks add the content after they have made the element.
    new MutationObserver(() => this.#followContent())
      .observe(this, { childList: true, characterData: true, subtree: true });
    this.addEventListener("focusin", () => {
      this.#lag.catchUp();
      this.#describe();
    });
    this.addEventListener("focusout", () => this.#commit());
    // A label hands its click to the element itself.
    this.addEventListener("click", (event) => {
      if (event.composedPath()[0] === this) this.focus();
    });
  }

  /** Resolves to the editor once there is one. An element that has left the page has a new promise, for its return. */
  get ready(): Promise<Editor> {
    return this.#ready.promise;
  }

  /** Null until {@link ready} resolves, and while the element is out of the page. */
  get editor(): Editor | null {
    return this.#editor;
  }

  /** For what has no attribute, such as `fonts`. They are read until the editor is ready; attributes win. */
  get options(): Omit<EditorOptions, "value"> {
    return this.#options;
  }

  set options(options: Omit<EditorOptions, "value">) {
    // Not by the kit, which a page with only this element would have to download for one check.
    const isPlain = Object.prototype.toString.call(options) === "[object Object]";
    if (!isPlain) throw new GlyphrowError("argument", "options must be a plain object");
    this.#options = options;
  }

  /** The text. It can be read and set before the editor is ready. Setting it raises no event, and can be undone. */
  get value(): string {
    this.#lag.catchUp();
    return this.#value ?? this.defaultValue;
  }

  set value(value: string) {
    const text = String(value ?? "");
    // A framework gives each edit back as the value, and `change` is still due.
    if (text !== this.value) this.#valueBeforeEdits = undefined;
    this.#value = text;
    this.#showValue();
  }

  /** The text to start with and to reset to: the content, without a line break that follows the opening tag. */
  get defaultValue(): string {
    return this.textContent.replace(/^\n/, "");
  }

  set defaultValue(value: string) {
    this.textContent = String(value).replace(/^\n/, "\n\n");
    this.#followContent();
  }

  /** Gives the editor the keyboard, now or once it is ready. */
  override focus(options?: FocusOptions): void {
    if (!this.#editor) {
      if (this.isConnected) this.ready.then(() => this.focus(options), () => {});
    } else if (!this.matches(":disabled")) {
      this.#editor.focus();
      if (!options?.preventScroll) this.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
  }

  /** @internal */
  connectedCallback(): void {
    this.#takeEarlyProperties();
    this.#shadow.adoptStyles();
    this.tellForm(this.value);
    this.getRootNode().addEventListener("toggle", this.#focusInDialog, { capture: true, signal: this.#inPage.signal });
    if (!this.#editor && this.#attempt !== "pending") void this.#start();
  }

  /** @internal An element that is only being moved keeps its editor. */
  disconnectedCallback(): void {
    this.#inPage.abort();
    this.#inPage = new AbortController();
    queueMicrotask(() => {
      if (!this.isConnected) this.#editor?.destroy();
    });
  }

  /** @internal An editor belongs to one document. */
  adoptedCallback(): void {
    this.#editor?.destroy();
  }

  /** @internal */
  attributeChangedCallback(name: string): void {
    if (name === "required") this.validate();
    if (STATE_ATTRIBUTES.includes(name)) this.#showState();
    else this.#applyAttribute(name);
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#shadow.setDisabled(disabled);
    this.#showState();
  }

  /** @internal */
  formResetCallback(): void {
    this.#lag.cancel();
    this.#value = this.#valueBeforeEdits = undefined;
    this.#followContent();
  }

  /** @internal The browser gives the text back when the person returns to the page. */
  formStateRestoreCallback(state: string): void {
    this.value = state;
  }

  /** @internal */
  protected override validate(): void {
    super.validate();
    this.#tellReaders({ invalid: this.validity.customError ? "true" : "" });
  }

  /** In Chromium, a dialog that opens passes over the `autofocus` of an element that delegates its focus. */
  readonly #focusInDialog = ({ target }: Event): void => {
    if (this.autofocus && target === this.closest("dialog[open]")) this.focus();
  };

  /** What was assigned before the element was defined hides the accessors. */
  #takeEarlyProperties(): void {
    for (const name of WRITABLE.filter((name) => Object.hasOwn(this, name))) {
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  async #start(): Promise<void> {
    const [{ ownerDocument }, options] = [this, this.#options];
    if (this.#attempt === "failed") this.#ready = deferred();
    this.#attempt = "pending";
    this.#shadow.host.replaceChildren(); // An editor that crashed has gone on showing its text.
    let editor: Editor;
    try {
      editor = await createEditor(this.#shadow.host, { ...options, value: this.value });
    } catch (error) {
      return options === this.#options ? this.#fail(error) : this.#start();
    }
    this.#attempt = undefined;
    const isWanted = this.isConnected && this.ownerDocument === ownerDocument && options === this.#options;
    if (isWanted) return this.#adopt(editor);
    editor.destroy();
    if (this.isConnected) await this.#start();
  }

  #fail(error: unknown): void {
    this.#attempt = "failed";
    this.#ready.reject(error);
    this.dispatchEvent(new ErrorEvent("error", { error, message: String(error) }));
  }

  #adopt(editor: Editor): void {
    this.#editor = editor;
    this.#showValue();
    editor.buffer.clearHistory();
    for (const name of Object.keys(OPTION_ATTRIBUTES)) if (this.hasAttribute(name)) this.#applyAttribute(name);
    this.#showState();
    editor.signal.addEventListener("abort", () => {
      this.#lag.catchUp();
      this.#editor = null;
      this.#ready = deferred();
    });
    editor.on("change", ({ buffer, origin }) => {
      if (buffer === editor.buffer) this.#followEditor(editor, origin !== "api");
    });
    this.#ready.resolve(editor);
    const { activeElement, body } = this.ownerDocument;
    if (this.autofocus && (activeElement === body || this.closest("dialog[open]"))) this.focus();
  }

  #followContent(): void {
    if (this.#value !== undefined) return;
    this.#showValue();
    this.#editor?.buffer.clearHistory();
  }

  #showValue(): void {
    if (this.#editor) this.#editor.value = this.value;
    this.tellForm(this.value);
  }

  #followEditor(editor: Editor, isInput: boolean): void {
    const before = this.#value ?? this.defaultValue;
    if (this.#value !== undefined && Math.min(before.length, editor.buffer.length) > LONG_TEXT) {
      this.#lag.extend(before);
    } else {
      const { value } = editor;
      if (value === before) return;
      this.#lag.cancel();
      this.tellForm(this.#value = value);
    }
    if (!isInput) return;
    this.#valueBeforeEdits ??= before;
    this.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  }

  #commit(): void {
    const isChanged = (this.#valueBeforeEdits ?? this.value) !== this.value;
    this.#valueBeforeEdits = undefined;
    if (isChanged) this.dispatchEvent(new Event("change", { bubbles: true }));
  }

  /** As in the rest of HTML, a bad attribute does not keep the element from working. */
  #applyAttribute(name: string): void {
    try {
      if (this.#editor) OPTION_ATTRIBUTES[name]?.(this.#editor, this.getAttribute(name), this.#options);
    } catch (error) {
      reportError(error);
    }
  }

  #showState(): void {
    this.#editor?.setDefaults({ readOnly: this.readOnly || this.matches(":disabled") || !!this.#options.readOnly });
    this.#describe();
    this.validate();
  }

  /** Labels and ids do not reach into a shadow root, so their text is copied, afresh for each visit. */
  #describe(): void {
    const root = this.getRootNode() as Partial<NonElementParentNode>;
    const textOf = (nodes: (Node | null | undefined)[]) => nodes.map((node) => this.#textAround(node)).join(" ").trim();
    const namedBy = (name: string) => textOf(this.getAttribute(name)?.split(/\s+/).map((id) => {
      return root.getElementById?.(id);
    }) ?? []);
    const label = namedBy("aria-labelledby") || this.getAttribute("aria-label") || textOf([...this.labels])
      || this.getAttribute("label");
    this.#tellReaders({
      label: label || (this.#options.label ?? "Text editor"),
      description: namedBy("aria-describedby"),
      required: this.required ? "true" : "",
    });
  }

  /** Sets ARIA attributes of the control that has the focus, or removes those that are empty. */
  #tellReaders(states: Record<string, string>): void {
    for (const [name, value] of Object.entries(states)) {
      if (value) this.#editor?.inputElement.setAttribute(`aria-${name}`, value);
      else this.#editor?.inputElement.removeAttribute(`aria-${name}`);
    }
  }

  /** A label may hold the element, whose content is no part of its name. */
  #textAround(node: Node | null | undefined): string {
    if (!node || node === this) return "";
    if (!node.contains(this)) return node.nodeType === node.COMMENT_NODE ? "" : node.textContent ?? "";
    return [...node.childNodes].map((child) => this.#textAround(child)).join("");
  }
}

/** `Promise.withResolvers`, which Safari has had only since 17.4. */
function deferred<T>() {
  let resolve!: (value: T) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<T>((...settlers) => [resolve, reject] = settlers);
  return { promise, resolve, reject };
}
