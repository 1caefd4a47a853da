// What Enter does in an <input>: HTML's implicit submission.

/** The types of input that keep a form with no submit button from being sent by Enter in another field. */
const TYPED_INTO = /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/;

export function submitFormAround(field: Element): void {
  const form = formAround(field);
  if (!form) return;
  const controls = [...(form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>("button, input")];
  const own = controls.filter((control) => control.form === form);
  const button = own.find(({ type }) => type === "submit" || type === "image");
  if (button) button.click();
  else if (!own.some(({ type }) => TYPED_INTO.test(type))) form.requestSubmit();
}

/** It looks out of shadow trees too. Their host may be a form control that names its form. */
function formAround(element: Element & { form?: HTMLFormElement | null }): HTMLFormElement | null {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return element.form ?? element.closest("form") ?? (host ? formAround(host) : null);
}
