import type { RichText } from "../types/properties.js";
import type { EditorOptions } from "../types/settings.js";
import { BufferState, type Context, WindowState } from "../model/context.js";
import type { Views } from "./views.js";

export type EchoAreaMode = NonNullable<EditorOptions["echoArea"]>;

/** The rows under the first frame's windows. It is a window itself, of a buffer that the page never sees. */
export class EchoArea {
  readonly #mode: EchoAreaMode;
  readonly #context: Context;
  readonly #views: Views;
  #window: WindowState | undefined;

  constructor(context: Context, views: Views, mode: EchoAreaMode) {
    this.#context = context;
    this.#views = views;
    this.#mode = mode;
    if (mode === "always") this.show(null);
  }

  /** Missing until it is first shown. */
  get window(): WindowState | undefined {
    return this.#window;
  }

  /** The most lines that it grows to. */
  get maxLines(): number {
    this.#context.box.measure();
    return this.#context.gate.call((core) => core.cell_size())[2]!;
  }

  /** With `truncate` it has one row for each line, and with `cursor` a caret after the text. */
  show(text: RichText | null, { truncate = false, cursor = false } = {}): void {
    const context = this.#context;
    const isShown = this.#mode === "always" || (this.#mode === "auto" && text !== null);
    if (!isShown && !this.#window) return;
    const { id, buffer } = this.#window ??= this.#makeWindow();
    const { handle } = buffer;
    handle.transact(() => handle.replace(0, handle.length, text ?? ""), { undoable: false });
    handle.set({ truncateLines: truncate, cursorType: cursor ? "bar" : null });
    const selected = context.selectedWindow;
    context.restyle((core) => {
      const hadCaret = core.coords_at_pos(selected.id, core.point(selected.id)) !== undefined;
      core.set_point(id, core.length(buffer.id));
      core.show_echo_area(isShown);
      core.set_window_start(id, 0);
      // A message must not cover the row that a person is typing in.
      if (hadCaret) core.scroll_into_view(selected.id, core.point(selected.id));
    });
  }

  #makeWindow(): WindowState {
    const context = this.#context;
    context.gate.stage("");
    const buffer = new BufferState(context, context.gate.call((core) => core.create_buffer()), "");
    buffer.isInternal = true;
    const id = context.gate.call((core) => core.add_echo_area(buffer.id));
    const window = new WindowState(context, id, buffer, context.frames[0]!);
    buffer.handle.set({
      verticalScrollBar: null, horizontalScrollBar: false, fringeIndicators: { continuation: null },
      faceRemapping: { fringe: "default" },
    });
    this.#views.add(window).surface.set({ cursor: "default" });
    return window;
  }
}
