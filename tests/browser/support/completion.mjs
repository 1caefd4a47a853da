// An editor with glyphrow/completion in its scene, and what its list shows.

import { createRequire } from "node:module";
import { addToScene } from "./extras.mjs";
import { openEditor } from "./tab.mjs";

export async function openCompletion(t, marked) {
  const tab = await openEditor(t, marked);
  await addToScene(tab, 'export * from "glyphrow/completion";');
  tab.options = () => tab.page.getByRole("option").allTextContents();
  tab.chosen = () => tab.run(({ editor }) => {
    const option = document.getElementById(editor.inputElement.getAttribute("aria-activedescendant"));
    return option?.ariaSelected === "true" ? option.textContent : null;
  });
  tab.spoken = () => tab.page.locator("[aria-live]").textContent();
  tab.violations = async () => {
    await tab.page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core") });
    return tab.run(async ({ host }) => (await window.axe.run(host)).violations.map(({ id }) => id));
  };
  return tab;
}
