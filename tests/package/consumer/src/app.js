/** Shows an editor, and leaves `openEditor` for a test to put another in its place. */
export async function start(createEditor, { decodeFile, encodeFile }) {
  const host = document.createElement("div");
  host.id = "host";
  Object.assign(host.style, { width: "400px", height: "120px" });
  document.body.append(host);

  window.openEditor = async (options) => {
    window.editor?.destroy();
    window.editor = await createEditor(host, { theme: "light", ...options });
    window.editor.on("error", ({ error }) => console.error(error.message));
    await window.editor.whenIdle();
  };
  const format = { encoding: "shift_jis" };
  await window.openEditor({ value: decodeFile(encodeFile("Hello", format), format).text });
  host.dataset.ready = "";
}
