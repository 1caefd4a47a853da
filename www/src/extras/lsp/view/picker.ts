// A field with a list under it, which follows what is typed.

import type { Call } from "../call.js";
import { STRINGS } from "../strings.js";
import { block, codeFont, DIM, element, newId, restyle } from "./elements.js";
import { showField } from "./prompt.js";

const MAX_ROWS = 200;
const STEPS = new Map([["ArrowDown", 1], ["ArrowUp", -1], ["PageDown", 10], ["PageUp", -10]]);

export interface Row {
  label: string;
  detail: string;
  kind: string | undefined;
}

/** Resolves with the row that is taken, or with null. */
export function pick<T extends Row>(
  call: Call,
  label: string,
  search: (query: string, signal: AbortSignal) => T[] | Promise<T[]>,
): Promise<T | null> {
  const { window, document: { editor, buffer } } = call;
  const lifetime = call.lifetime.child({ window });
  const list = block({ width: "30em", "max-width": "100%", "max-height": "18em", "overflow-y": "auto" });
  Object.assign(list, { id: newId(), role: "listbox", ariaLabel: label });
  const chosenColour = buffer.mergedFace("region").background!;
  let [rows, chosen, searching] = [[] as T[], 0, new AbortController()];
  let searched = Promise.resolve();

  return new Promise((resolve) => {
    const take = (row: T | undefined) => {
      if (!row) return;
      resolve(row);
      lifetime.end();
    };
    lifetime.add(() => resolve(null));
    lifetime.add(() => searching.abort());
    const onEnter = () => void searched.then(() => take(rows[chosen]));
    const { box, field } = showField(lifetime, { window, pos: window.start, label }, onEnter);
    Object.assign(field, { role: "combobox", ariaAutoComplete: "list" });
    field.setAttribute("aria-controls", list.id);
    box.append(list);

    function choose(index: number): void {
      const mark = (isChosen: boolean) => {
        const option = list.children[chosen] as HTMLElement | undefined;
        option?.setAttribute("aria-selected", String(isChosen));
        if (option) restyle(option, { "background-color": isChosen ? chosenColour : "transparent" });
        return option;
      };
      mark(false);
      chosen = index;
      const option = mark(true);
      if (!option) return field.removeAttribute("aria-activedescendant");
      field.setAttribute("aria-activedescendant", option.id);
      option.scrollIntoView({ block: "nearest" });
    }

    async function update(): Promise<void> {
      searching.abort();
      const { signal } = searching = new AbortController();
      const found = await search(field.value, signal);
      if (signal.aborted) return;
      rows = found.slice(0, MAX_ROWS);
      list.replaceChildren(...rows.map((row) => {
        const cut = { overflow: "hidden", "text-overflow": "ellipsis", "white-space": "pre" };
        const option = block(
          { display: "flex", gap: "0.7em", "align-items": "baseline", padding: "0.05em 6px", cursor: "pointer" },
          element("span", { ...cut, ...codeFont(buffer) }, row.label),
          element("span", { ...cut, ...DIM, flex: "1", "font-size": "0.85em" }, ` ${row.detail}`),
          element("span", { ...DIM, "font-size": "0.85em" }, ` ${row.kind ?? ""}`),
        );
        return Object.assign(option, { id: newId(), role: "option", onclick: () => take(row) });
      }));
      field.ariaExpanded = String(rows.length > 0);
      choose(0);
      if (field.value) editor.announce(STRINGS.symbolCount(found.length));
    }

    lifetime.listen(field, "input", () => searched = update());
    lifetime.listen(field, "keydown", (event) => {
      const step = STEPS.get(event.key);
      if (!step || event.isComposing || rows.length === 0) return;
      event.preventDefault();
      const within = Math.max(0, Math.min(rows.length - 1, chosen + step));
      choose(Math.abs(step) === 1 ? (chosen + step + rows.length) % rows.length : within);
    });
    searched = update();
  });
}
