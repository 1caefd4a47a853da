import { openTab } from "./tab.mjs";

/** A tab in whose scene `openDiff(options)` replaces the diff editor, which is then `diff`. */
export async function openDiffTab(test, settings) {
  const tab = await openTab(test, settings);
  await tab.run(async (scene) => {
    const { createDiffEditor, markChanges } = await import("/dist/diff.js");
    Object.assign(scene, { createDiffEditor, markChanges, host: scene.addHost("width: 800px; height: 400px") });
    scene.openDiff = async (options) => {
      scene.diff?.destroy();
      const diff = scene.diff = await createDiffEditor(scene.host, options);
      Object.assign(scene, { editor: diff.editor, buffer: diff.modified, view: diff.editor.selectedWindow });
      await diff.editor.whenIdle();
    };
    /** Each chunk as its two texts. */
    scene.changes = async () => (await scene.diff.chunks()).map((chunk) => {
      return ["original", "modified"].map((side) => scene.diff[side].slice(chunk[side].start, chunk[side].end));
    });
  });
  tab.open = (options) => tab.run(({ openDiff }, options) => openDiff(options), options);
  tab.changes = () => tab.run(({ changes }) => changes());
  return tab;
}
