// Cut, copy and paste for a finger. Browsers show their own only over text that they have selected themselves.

import { floatingPanel } from "../../base/floating.js";
import type { Edges } from "../../base/geometry.js";
import type { Lifetime } from "../../base/lifetime.js";
import { Styled } from "../../base/styled.js";
import { placeBeside } from "../../kit/placement.js";
import type { FaceAttributes } from "../../types/faces.js";
import type { Surroundings } from "./surroundings.js";

const LABELS = { cut: "Cut", copy: "Copy", paste: "Paste", selectAll: "Select all" };
const GAP = 8;

type Item = keyof typeof LABELS;

export class Menu {
  readonly #surroundings: Surroundings;
  readonly #panel: Styled;
  readonly #items = new Map<Item, Styled>();

  constructor(surroundings: Surroundings, lifetime: Lifetime, onChoice: (command: Item) => void) {
    this.#surroundings = surroundings;
    this.#panel = floatingPanel(surroundings.view.element, {
      display: "none", padding: "0 4px", border: "1px solid #8888", "border-radius": "22px",
      "box-shadow": "0 2px 8px #0004", font: "15px/42px system-ui, sans-serif", "white-space": "nowrap",
      "-webkit-user-select": "none", "user-select": "none",
    });
    const { element } = this.#panel;
    lifetime.onEnd(() => element.remove());
    lifetime.listen(element, "mousedown", (event) => event.preventDefault()); // The focus stays in the editor.
    for (const command of Object.keys(LABELS) as Item[]) {
      const item = new Styled(element, "div", { position: "static", padding: "0 12px", cursor: "pointer" });
      item.element.textContent = LABELS[command];
      this.#items.set(command, item);
      lifetime.listen(item.element, "click", () => {
        onChoice(command);
        this.#run(command);
      });
    }
  }

  /** Above the `ends` of the selection that are in view, or else `clearance` below them. */
  open(ends: Edges[], state: { isCaret: boolean; clearance: number; colours: FaceAttributes }): void {
    const { view } = this.#surroundings;
    const { readOnly, body } = view.painted!;
    const { navigator, innerHeight } = view.box.page;
    const area = view.toClient(body);
    const around = ends.length > 0 ? ends : [{ ...area, bottom: area.top }];
    const top = Math.min(...around.map((edges) => edges.top));
    const bottom = Math.max(...around.map((edges) => edges.bottom));
    if (area.bottom < 0 || top > innerHeight) return this.close();

    const applies = {
      cut: !state.isCaret && !readOnly,
      copy: !state.isCaret,
      paste: !readOnly && "clipboard" in navigator,
      selectAll: true,
    };
    for (const [command, item] of this.#items) item.set({ display: applies[command] ? "block" : "none" });
    const { foreground = "CanvasText", background = "Canvas" } = state.colours;
    // The text's background may let the page show through.
    this.#panel.set({ display: "flex", color: foreground, background: `linear-gradient(${background} 0 0), Canvas` });

    const middle = (around[0]!.left + around.at(-1)!.right) / 2;
    const anchor = { left: middle, right: middle, top: top - GAP, bottom: bottom + state.clearance };
    void placeBeside(this.#panel, anchor, "top");
  }

  close(): void {
    this.#panel.set({ display: "none" });
  }

  #run(command: Item): void {
    const { commands, view } = this.#surroundings;
    // A page that is not a secure context can copy and cut only by the browser's own command.
    if (!commands.run(command, view.window) && command !== "selectAll") view.box.page.document.execCommand(command);
  }
}
