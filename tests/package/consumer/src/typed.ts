import { createEditor, GlyphrowError, type Change, type Editor, type EditorOptions } from "glyphrow";

export async function embed(host: HTMLElement, changes: Change[]): Promise<string> {
  const options: EditorOptions = { value: "text", wordWrap: false, fonts: [{ family: "Mine", source: "mine.woff2" }] };
  const editor: Editor = await createEditor(host, options);
  editor.on("change", (event) => changes.push(...event.changes));
  editor.selectedWindow.point = editor.buffer.lineStart(1) + editor.buffer.get("tabWidth");

  // Each of these would pass if the declarations had decayed to `any`.
  // @ts-expect-error: a position is a number.
  editor.buffer.insert("0", "text");
  // @ts-expect-error: there is no such event.
  editor.on("changed", () => {});
  // @ts-expect-error: there is no such setting.
  editor.buffer.set({ tabSize: 2 });
  return editor.value;
}

export const isFontError = (error: unknown) => error instanceof GlyphrowError && error.code === "font";
