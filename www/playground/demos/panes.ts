// Lays out the demonstrations that have more than one editor, or controls of their own.

import { element } from "../page/dom.js";
import { showError } from "../page/notice.js";

/** Adds a row of controls to `host`, and below it a box for an editor, which takes `share` of the height. */
export function addPane(host: HTMLElement, controls: (Node | string)[], share = 1): HTMLElement {
  const [bar, box] = [element("div", {}, ...controls), element("div", {})];
  Object.assign(host.style, { display: "flex", flexDirection: "column", paddingTop: "0" });
  Object.assign(bar.style, {
    display: "flex", flexWrap: "wrap", alignItems: "center", gap: "12px", padding: "6px 16px",
    borderBlock: "1px solid var(--line)", marginTop: "-1px",
  });
  Object.assign(box.style, { flex: `${share} 1 0`, minHeight: "0" });
  host.append(bar, box);
  return box;
}

export function labelled(text: string, control: HTMLElement): HTMLElement {
  return element("label", {}, `${text} `, control);
}

export function menuOf(names: string[]): HTMLSelectElement {
  return element("select", {}, ...names.map((name) => new Option(name)));
}

/** A labelled menu. A choice that fails is shown as the page's notice. */
export function chooser(
  label: string,
  choices: { id: string; name: string }[],
  first: string,
  choose: (id: string) => Promise<void>,
): HTMLElement {
  const menu = element("select", {}, ...choices.map(({ id, name }) => new Option(name, id, false, id === first)));
  menu.style.maxWidth = "11em";
  menu.addEventListener("change", () => void choose(menu.value).catch(showError));
  menu.id = `${label.toLowerCase()}-menu`;
  return element("span", {}, element("label", { htmlFor: menu.id }, label), " ", menu);
}
