export async function show(createCodeEditor) {
  const host = document.body.appendChild(Object.assign(document.createElement("div"), { id: "host" }));
  const value = "```python\npass\n```\n";
  window.editor = await createCodeEditor(host, { value, fileName: "a.md", theme: "nord" });
  await window.editor.whenIdle();
  host.dataset.ready = "";
}
