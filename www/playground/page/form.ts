// A form of choices that a demonstration puts above its editor.

import { element } from "./dom.js";

/** `values` gives what is chosen, without the choices that are undefined. `rest` is the part of `host` below it. */
export function addForm(host: HTMLElement, choices: Record<string, unknown[]>, buttons: Record<string, () => void>) {
  const menus = Object.entries(choices).map(([name, values]) => {
    const options = values.map((value) => element("option", {}, JSON.stringify(value) ?? "–"));
    return { name, values, menu: element("select", {}, ...options) };
  });
  const controls = [
    ...menus.map(({ name, menu }) => element("label", {}, name, menu)),
    ...Object.entries(buttons).map(([text, onclick]) => element("button", { onclick }, text)),
  ];
  const rest = element("div", { className: "field" });
  host.append(element("div", { className: "sheet" }, element("p", {}, ...controls), rest));
  const chosen = () => menus.map(({ name, values, menu }) => [name, values[menu.selectedIndex]] as const);
  return { rest, values: () => Object.fromEntries(chosen().filter(([, value]) => value !== undefined)) };
}
