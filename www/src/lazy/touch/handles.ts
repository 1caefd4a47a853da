// The handles at the ends of the main selection. They come with a touch, and go with the focus, an edit or the mouse.

import { floatingPanel } from "../../base/floating.js";
import type { Edges, Point } from "../../base/geometry.js";
import type { Lifetime } from "../../base/lifetime.js";
import { px, Styled } from "../../base/styled.js";
import { Menu } from "./menu.js";
import type { Surroundings } from "./surroundings.js";
import { Sweep } from "./sweep.js";

/** The sides of what is drawn, and of what a finger can take hold of. */
const DROP = 20;
const GRIP = 36;
/** A press that moves less than this, in pixels, is a tap. */
const SLOP = 4;

type End = "anchor" | "head";
/** When the menu goes with the handles. */
type MenuRule = "always" | "forRange" | "never";

interface ShownImage {
  lifetime: Lifetime;
  handles: Record<End, { grip: Styled; drop: Styled }>;
  menu: Menu;
}

export class Handles {
  readonly #surroundings: Surroundings;
  #shown: ShownImage | undefined;
  #menuRule: MenuRule = "never";

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  show(menuRule: MenuRule): void {
    const { scheduler, view } = this.#surroundings;
    if (view.lifetime.ended || !view.element.isConnected) return;
    this.#menuRule = menuRule;
    this.#shown ??= this.#build();
    scheduler.request();
  }

  closeMenu(): void {
    if (this.#shown) this.show("never");
  }

  #build(): ShownImage {
    const { events, callbacks, view } = this.#surroundings;
    const lifetime = view.lifetime.child();
    const { page } = view.box;
    const hide = () => lifetime.end();
    // By then the window has been painted.
    const placeSoon = () => queueMicrotask(() => lifetime.run(() => this.#place(shown)));
    const shown: ShownImage = {
      lifetime,
      handles: { anchor: this.#makeHandle("anchor", lifetime), head: this.#makeHandle("head", lifetime) },
      menu: new Menu(this.#surroundings, lifetime, (command) => command !== "selectAll" && this.closeMenu()),
    };
    lifetime.onEnd(() => this.#shown = undefined);
    callbacks.afterwardsDuring(lifetime, placeSoon);
    lifetime.onEnd(events.on("blur", ({ window }) => window === view.window.api && hide()));
    lifetime.onEnd(events.on("change", ({ origin }) => origin === "user" && hide()));
    lifetime.listen(view.surface.element, "pointerdown", ({ pointerType }) => pointerType === "mouse" && hide());
    lifetime.listen(page, "scroll", placeSoon, { capture: true });
    lifetime.listen(page, "resize", placeSoon);
    return shown;
  }

  #makeHandle(end: End, lifetime: Lifetime): ShownImage["handles"][End] {
    const grip = floatingPanel(this.#surroundings.view.element, {
      width: px(GRIP), height: px(GRIP), visibility: "hidden", "touch-action": "none",
    });
    const drop = new Styled(grip.element, "div", {
      width: px(DROP), height: px(DROP), "border-radius": "0 50% 50%", "forced-color-adjust": "none",
    });
    grip.element.dataset.handle = end;
    lifetime.onEnd(() => grip.element.remove());
    // The focus stays in the editor, and a handle that is held has no menu of the browser's.
    for (const type of ["mousedown", "contextmenu"] as const) {
      lifetime.listen(grip.element, type, (event) => event.preventDefault());
    }
    lifetime.listen(grip.element, "pointerdown", (event) => this.#drag(end, grip.element, event, lifetime.child()));
    return { grip, drop };
  }

  #drag(end: End, grip: HTMLElement, press: PointerEvent, lifetime: Lifetime): void {
    const edges = this.#edgesOf(end);
    if (!edges) return lifetime.end();
    // The finger is below the text, and stands for the place that the handle points to.
    const dx = edges.left - press.clientX;
    const dy = (edges.top + edges.bottom) / 2 - press.clientY;
    const sweep = new Sweep(this.#surroundings, (point) => this.#moveEnd(end, point));
    const hadMenu = this.#menuRule === "always";
    grip.setPointerCapture(press.pointerId);
    lifetime.onEnd(() => sweep.stop());
    lifetime.listen(grip, "pointermove", ({ clientX, clientY }) => {
      if (!sweep.hasMoved && Math.hypot(clientX - press.clientX, clientY - press.clientY) < SLOP) return;
      this.closeMenu();
      sweep.moveTo({ clientX: clientX + dx, clientY: clientY + dy });
    });
    lifetime.listen(grip, "lostpointercapture", () => {
      this.show(sweep.hasMoved || hadMenu ? "forRange" : "always");
      lifetime.end();
    });
    this.#surroundings.press();
  }

  #moveEnd(end: End, { x, y }: Point): void {
    const { gate, updates, view: { window: { id, buffer, api } } } = this.#surroundings;
    const main = api.selections[0]!;
    if (main.anchor === main.head) return updates.update(buffer, (core) => core.pointer_down(id, x, y, 1, false));
    const moved = { ...main, [end]: gate.call((core) => core.pos_at_coords(id, x, y)) ?? main[end] };
    // The ends may cross, but not meet.
    if (moved.anchor !== moved.head) api.selections = [moved];
  }

  /** In client coordinates; undefined if it is scrolled out of the window. */
  #edgesOf(end: End): Edges | undefined {
    const { gate, view } = this.#surroundings;
    const { anchor } = view.window.api.selections[0]!;
    const edges = end === "head"
      ? view.painted?.caret
      : gate.call((core) => core.coords_at_pos(view.window.id, anchor));
    return edges && view.toClient(edges);
  }

  #place({ handles, menu, lifetime }: ShownImage): void {
    const { gate, workspace, view } = this.#surroundings;
    if (!view.painted || view.window !== workspace.selectedWindow) return lifetime.end();
    const { anchor, head } = view.window.api.selections[0]!;
    const isCaret = anchor === head;
    const face = (name: string) => gate.call((core) => core.face_attributes(name, true))!;
    const ends: Edges[] = [];
    for (const end of ["anchor", "head"] as const) {
      const edges = isCaret && (end === "anchor" || view.painted.readOnly) ? undefined : this.#edgesOf(end);
      const { grip, drop } = handles[end];
      grip.set({ visibility: edges ? "visible" : "hidden" });
      if (!edges) continue;
      ends.push(edges);
      // A drop's point is at the text. Those of a range lean outwards, so that both can be taken.
      const pos = end === "head" ? head : anchor;
      const isRightToLeft = view.window.api.bidiParagraphDirectionAt(pos) === "rtl";
      const lean = isCaret ? 0 : (pos === Math.max(anchor, head)) === isRightToLeft ? -1 : 1;
      grip.set({ left: px(edges.left + (lean * DROP - GRIP) / 2), top: px(edges.bottom) });
      drop.set({
        left: px((GRIP - DROP) / 2),
        top: isCaret ? "4px" : "0",
        rotate: `${45 - lean * 45}deg`,
        "background-color": face("cursor").background ?? "Highlight",
      });
    }
    const hasMenu = this.#menuRule === "always" || (this.#menuRule === "forRange" && !isCaret);
    if (hasMenu) menu.open(ends, { isCaret, clearance: GRIP, colours: face("default") });
    else menu.close();
  }
}
