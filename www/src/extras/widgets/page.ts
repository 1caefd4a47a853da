import { GlyphrowError } from "../../index.js";
import { argumentError, check, isKind } from "../../kit/index.js";
import { Bridge, bridgeMarkup, scriptFailure } from "./bridge.js";

const SCHEMES = ["https:", "http:", "blob:", "data:", "about:"];
const MAX_SIDE = 100_000;
/** No event tells of an address that turns out to be no page, such as a download, or of a frame that is removed. */
const LOAD_PATIENCE_MS = 30_000;
const LOAD_CHECK_MS = 200;

export interface EmbeddedPageOptions {
  /** Its name for screen readers. */
  title: string;
  /** In pixels. */
  width: number;
  height: number;
  /**
   * Lets the page keep its origin. If that is yours, scripts can be run in it, but it can also do all that your own
   * page can. Default: false.
   */
  trusted?: boolean;
}

/**
 * A web page in a sandboxed iframe, which is a widget. It may run scripts and send forms, but not open windows or lead
 * your page away. It loads once it has been laid out.
 *
 * @example
 * const page = new EmbeddedPage({ title: "Preview", width: 320, height: 180 });
 * page.showHtml("<h1>Hello</h1>");
 * buffer.putTextProperty(0, 1, "display", { widget: page });
 */
export class EmbeddedPage {
  // As a widget, it must have no other fields of its own.
  readonly element = document.createElement("iframe");
  readonly #isTrusted: boolean;
  #properties: Record<string, unknown> = {};
  /** That of the bridge, for a page that was given as HTML. */
  #secret: string | undefined;
  #bridge: Bridge | undefined;
  #loading: Promise<void> | undefined;
  #onLoad = () => {};

  constructor(options: EmbeddedPageOptions) {
    check("object", "options", options);
    const { title, width, height, trusted = false } = options;
    check("string", "options.title", title);
    check("boolean", "options.trusted", trusted);
    const { element } = this;
    this.#isTrusted = trusted;
    element.title = title;
    element.sandbox.add("allow-scripts", "allow-forms", ...trusted ? ["allow-same-origin"] : []);
    element.style.border = "none";
    element.addEventListener("load", () => {
      this.#leave();
      this.#loading = undefined;
      this.#onLoad();
    });
    this.resize(width, height);
  }

  /** As it was given. The page's own is {@link getTitle}. */
  get title(): string {
    return this.element.title;
  }

  get width(): number {
    return parseFloat(this.element.style.width);
  }

  get height(): number {
    return parseFloat(this.element.style.height);
  }

  /** For whatever you want to keep with it. */
  get properties(): Record<string, unknown> {
    return this.#properties;
  }

  set properties(properties: Record<string, unknown>) {
    check("object", "properties", properties);
    this.#properties = properties;
  }

  /** The text around it makes room by the next frame. */
  resize(width: number, height: number): void {
    for (const [name, side] of Object.entries({ width, height })) {
      const isSide = typeof side === "number" && side >= 0 && side <= MAX_SIDE;
      if (!isSide) throw argumentError(name, `a number from 0 to ${MAX_SIDE}`, side);
    }
    Object.assign(this.element.style, { width: `${width}px`, height: `${height}px` });
  }

  gotoUri(uri: string | URL): void {
    const { baseURI } = this.element;
    const address = isKind("address", uri) && URL.canParse(uri, baseURI) ? new URL(uri, baseURI) : undefined;
    if (!address || !SCHEMES.includes(address.protocol)) throw argumentError("uri", "the address of a page", uri);
    // Going to a part of the page that is shown loads nothing.
    const [file, part] = address.href.split("#");
    const isWithin = part !== undefined && file === this.element.contentDocument?.URL.split("#")[0];
    this.element.src = address.href;
    this.element.removeAttribute("srcdoc");
    if (!isWithin) this.#expectPage(undefined);
  }

  /** The page is under your own Content-Security-Policy, and cannot be shown where that requires Trusted Types. */
  showHtml(html: string): void {
    check("string", "html", html);
    const secret = crypto.getRandomValues(new Uint32Array(4)).join("-");
    try {
      this.element.srcdoc = this.#isTrusted ? html : html + bridgeMarkup(secret);
    } catch (cause) {
      throw new GlyphrowError("load", "html cannot be shown where Trusted Types are required; use gotoUri", { cause });
    }
    this.#expectPage(secret);
  }

  /**
   * Runs JavaScript in the page once it has loaded, and gives a copy of the value of its last expression. Browsers
   * allow that for a page from {@link showHtml}, and for a `trusted` one of your own origin. For any other, this
   * rejects with the code "load", as do the other calls that look into the page.
   */
  async executeScript(script: string): Promise<unknown> {
    check("string", "script", script);
    const page = await this.#reach();
    if (page instanceof Bridge) return page.run(script);
    try {
      return structuredClone(await (page.defaultView as typeof window).eval(script));
    } catch (error) {
      throw scriptFailure(String(error));
    }
  }

  /** The title of the page's document. */
  async getTitle(): Promise<string> {
    const page = await this.#reach();
    return page instanceof Bridge ? String(await page.run("document.title")) : page.title;
  }

  /** The size in pixels at which the page would not have to scroll. It is never less than the present one. */
  async sizeRequest(): Promise<{ width: number; height: number }> {
    const page = await this.#reach();
    const [width, height] = page instanceof Bridge
      ? await page.run("['scrollWidth', 'scrollHeight'].map((side) => document.scrollingElement[side])") as number[]
      : [page.scrollingElement?.scrollWidth, page.scrollingElement?.scrollHeight];
    return { width: Math.max(Number(width) || 0, this.width), height: Math.max(Number(height) || 0, this.height) };
  }

  #expectPage(secret: string | undefined): void {
    this.#leave();
    this.#secret = secret;
    this.#loading ??= new Promise((resolve) => this.#onLoad = resolve);
  }

  #leave(): void {
    this.#bridge?.close("the embedded page was left before it answered");
    this.#bridge = undefined;
  }

  async #whenLoaded(): Promise<void> {
    const deadline = performance.now() + LOAD_PATIENCE_MS;
    while (this.#loading && this.element.isConnected) {
      if (performance.now() > deadline) throw new GlyphrowError("load", "the embedded page has not loaded in time");
      await Promise.race([this.#loading, new Promise((resume) => setTimeout(resume, LOAD_CHECK_MS))]);
    }
  }

  async #reach(): Promise<Document | Bridge> {
    const { element } = this;
    // Any other page is closed to this one, however it loads.
    if (this.#isTrusted || this.#secret) await this.#whenLoaded();
    if (!element.contentWindow) {
      throw new GlyphrowError("load", "the embedded page is not shown; put it in the text, and await whenIdle()");
    }
    if (this.#isTrusted && element.contentDocument) return element.contentDocument;
    if (this.#secret && !this.#isTrusted) return this.#bridge ??= new Bridge(element.contentWindow, this.#secret);
    const remedy = "it must come from showHtml, or be trusted and of this page's origin";
    throw new GlyphrowError("load", `the browser does not allow looking into the embedded page; ${remedy}`);
  }
}
