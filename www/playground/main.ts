// Chooses what is on the stage: the demonstration that the address names, or a file that the person opened.

import { DEMOS, type Demo } from "./demos.js";
import * as file from "./demos/file.js";
import { byId, element } from "./page/dom.js";
import { showError, showNotice } from "./page/notice.js";
import { present } from "./page/stage.js";
import { applyTheme, onThemeChosen } from "./page/theme.js";

/** The slash keeps a name from being taken for the id of an element. */
const hashOf = (demo: Demo) => `#/${demo.name}`;

const links = DEMOS.map((demo) => element("a", { href: hashOf(demo) }, demo.title));
const picker = byId("picker", HTMLInputElement);

let fileName = "";
/** Only edits to the person's own file are worth a question before they are lost. */
let hasUnsavedEdits = false;

function mayLeave(): boolean {
  return !hasUnsavedEdits || confirm(`Discard your edits to ${fileName}?`);
}

function enter(name: string, hash: string): void {
  fileName = name;
  hasUnsavedEdits = false;
  for (const link of links) link.ariaCurrent = link.hash === hash ? "page" : null;
}

function clearHash(): void {
  history.replaceState(null, "", location.pathname + location.search);
}

function showAddressedDemo(): void {
  if (!mayLeave()) return clearHash();
  const demo = DEMOS.find((demo) => location.hash === hashOf(demo)) ?? DEMOS[0];
  enter(`${demo.name}.txt`, hashOf(demo));
  void present(demo);
}

async function open(chosen: File): Promise<void> {
  const bytes = await chosen.arrayBuffer();
  let text: string;
  try {
    text = file.decode(bytes);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return showNotice(`${chosen.name} was not opened: it is not valid UTF-8. It is binary, or in another encoding.`);
  }
  // Past the longest string that it can hold, Chromium's decoder returns an empty one.
  if (text === "" && bytes.byteLength > 0) return showNotice(`${chosen.name} was not opened: it is too large.`);
  if (!mayLeave()) return;

  clearHash();
  enter(chosen.name, "");
  const show = (host: HTMLElement) => file.show(host, chosen.name, text);
  const editor = await present({ name: "file", title: chosen.name, load: () => Promise.resolve({ show }) });
  editor?.on("change", () => (hasUnsavedEdits = true));
  editor?.focus();
}

byId("demos", HTMLElement).append(...links);
byId("open", HTMLElement).addEventListener("click", () => picker.click());
picker.addEventListener("change", () => {
  const chosen = picker.files?.[0];
  picker.value = ""; // So that the same file can be chosen again.
  if (chosen) open(chosen).catch(showError);
});
byId("save", HTMLElement).addEventListener("click", () => {
  if (!window.editor) return;
  file.save(fileName, window.editor.value);
  hasUnsavedEdits = false;
});
onThemeChosen(() => applyTheme(window.editor));
addEventListener("beforeunload", (event) => {
  if (hasUnsavedEdits) event.preventDefault();
});
addEventListener("hashchange", showAddressedDemo);
showAddressedDemo();
