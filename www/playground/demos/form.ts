// <glyphrow-editor> is a form control, as a <textarea> is: it has a name and a label, and it is checked, sent and reset
// with its form. Empty it and press Send.

import "glyphrow/element";
import { addQueryForm }
  from "../page/query-form.js";

// <glyphrow-editor id="query" name="query"
//   required>SELECT …</glyphrow-editor>
export function show(host: HTMLElement) {
  const control =
    document.createElement("glyphrow-editor");
  control.id = control.name = "query";
  control.required = true;
  control.textContent =
    "SELECT name, moons\nFROM planets\n" +
    "WHERE moons > 2;";
  addQueryForm(host, control);
  return control.ready;
}
