// The markup around the demonstration of the custom element.

import { element } from "./dom.js";

/** A form with `control` in it, which shows what it would send. */
export function addQueryForm(host: HTMLElement, control: HTMLElement): void {
  const switches = ["readonly", "disabled", "line-numbers"].map((attribute) => {
    const box = element("input", { type: "checkbox", onchange: () => control.toggleAttribute(attribute) });
    box.setAttribute("form", ""); // So that a reset leaves it alone.
    return element("label", {}, box, attribute);
  });
  const sent = element("output", { ariaLabel: "What the form sends" });
  const form = element(
    "form",
    { className: "sheet" },
    element("label", { htmlFor: control.id }, "Query"),
    control,
    element("p", {}, element("button", {}, "Send"), element("button", { type: "reset" }, "Reset"), ...switches),
    sent,
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    sent.value = JSON.stringify(Object.fromEntries(new FormData(form)));
  };
  host.append(form);
}
