import type { Gate } from "../bridge/gate.js";
import type { WindowState } from "../model/states.js";
import type { Updates } from "../model/updates.js";
import type { Workspace } from "../model/workspace.js";
import type { EditorOptions } from "../types/options.js";
import type { RichText } from "../types/properties.js";
import type { FrameBox } from "./frame-box.js";
import type { Views } from "./views.js";

export type EchoAreaMode = NonNullable<EditorOptions["echoArea"]>;

interface EchoAreaParts {
  gate: Gate;
  workspace: Workspace;
  updates: Updates;
  views: Views;
  box: FrameBox;
}

/** The rows under the first frame's windows. It is a window itself, of a buffer that the page never sees. */
export class EchoArea {
  readonly #mode: EchoAreaMode;
  readonly #parts: EchoAreaParts;
  /** Missing until it is first shown. */
  #window: WindowState | undefined;

  constructor(parts: EchoAreaParts, mode: EchoAreaMode) {
    this.#parts = parts;
    this.#mode = mode;
    if (mode === "always") this.show(null);
  }

  /** The most lines that it grows to. */
  get maxLines(): number {
    this.#parts.box.measure();
    return this.#parts.gate.call((core) => core.cell_size())[2]!;
  }

  /** With `truncate` it has one row for each line, and with `cursor` a caret after the text. */
  show(text: RichText | null, { truncate = false, cursor = false } = {}): void {
    const { workspace, updates } = this.#parts;
    const isShown = this.#mode === "always" || (this.#mode === "auto" && text !== null);
    if (!isShown && !this.#window) return;
    const { id, buffer } = this.#window ??= this.#makeWindow();
    const { api } = buffer;
    api.transact(() => api.replace(0, api.length, text ?? ""), { undoable: false });
    api.set({ truncateLines: truncate, cursorType: cursor ? "bar" : null });
    const selected = workspace.selectedWindow;
    updates.restyle((core) => {
      const hadCaret = core.coords_at_pos(selected.id, core.point(selected.id)) !== undefined;
      // A window that is resized follows its caret, and a message is read from its start.
      core.set_point(id, cursor ? core.length(buffer.id) : 0);
      core.show_echo_area(isShown);
      core.set_window_start(id, 0);
      core.set_hscroll(id, 0);
      // A message must not cover the row that a person is typing in.
      if (hadCaret) core.scroll_into_view(selected.id, core.point(selected.id), undefined, "nearest");
    });
  }

  #makeWindow(): WindowState {
    const { gate, workspace, views } = this.#parts;
    gate.stage("");
    const buffer = workspace.newBuffer(gate.call((core) => core.create_buffer()), "");
    buffer.isInternal = true;
    const id = gate.call((core) => core.add_echo_area(buffer.id));
    const window = workspace.newWindow(id, buffer, workspace.frames[0]!);
    buffer.api.set({
      verticalScrollBar: null, horizontalScrollBar: false, fringeIndicators: { continuation: null },
      faceRemapping: { fringe: "default" },
    });
    views.addEchoArea(window).surface.set({ cursor: "default" });
    return window;
  }
}
