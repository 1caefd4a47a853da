import type { Chrome, WindowChrome } from "../core/chrome.js";
import type { Context, WindowState } from "../state/context.js";
import { ScrollBar } from "./scroll-bar.js";
import { Styled } from "./styled.js";

const FILL = { left: "0", top: "0", width: "100%", height: "100%" };

/** The elements of one window. */
export class WindowView {
  readonly window: WindowState;
  /** Holds the surface and the scroll bars. */
  readonly element: HTMLElement;
  /** What the pointer meets over the text. */
  readonly surface: Styled;
  /** As last painted. */
  chrome: WindowChrome | undefined;
  readonly #vertical: ScrollBar;
  readonly #horizontal: ScrollBar;

  constructor(context: Context, window: WindowState) {
    this.window = window;
    this.element = new Styled(context.box.frame.element, "div", FILL).element;
    this.element.setAttribute("aria-hidden", "true");
    this.surface = new Styled(this.element, "div", { ...FILL, cursor: "text" });
    // Strips come and go while scrolling, and a touch whose target has gone reaches no listener.
    const strips = new Styled(this.surface.element, "div", { ...FILL, contain: "strict", "pointer-events": "none" });
    context.gate.call((core) => core.attach(window.id, strips.element));
    this.#vertical = new ScrollBar(context, this, "y");
    this.#horizontal = new ScrollBar(context, this, "x");
  }

  arrange(chrome: WindowChrome, colours: Chrome): void {
    this.chrome = chrome;
    this.surface.place(chrome.canvas);
    this.#vertical.arrange(chrome.vertical, colours);
    this.#horizontal.arrange(chrome.horizontal, colours);
  }
}
