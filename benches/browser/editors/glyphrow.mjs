import { createEditor } from "glyphrow";
import { FONT_SIZE, STYLES } from "../page/look.mjs";

const properties = STYLES.map(({ className }) => ({ face: className }));

export async function create(host, { text, wrap, fonts, language, make = createEditor }) {
  const editor = await make(host, {
    value: text, ...(fonts && { fonts }), fontSize: FONT_SIZE, theme: "light",
    lineSpacing: 0, displayLineNumbers: true, truncateLines: !wrap, wordWrap: wrap,
  });
  language?.(editor);
  // With fonts given as bytes there is nothing to wait for, and whenIdle could cost an extra frame.
  if (fonts) editor.redisplay();
  else await editor.whenIdle();
  const { buffer, selectedWindow: view } = editor;
  return {
    length: () => buffer.length,
    top: (pos) => view.coordsAtPos(pos)?.top ?? null,
    reveal: (pos) => view.scrollIntoView(pos),
    focusAt(pos) {
      view.point = pos;
      editor.focus();
    },
    scrollBy: (pixels) => view.scrollBy(pixels),
    resized() {},
    decorate(ranges) {
      for (const { className, ...attributes } of STYLES) editor.defineFace(className, attributes);
      const overlays = buffer.addOverlays(
        ranges.map(({ start, end, style }) => ({ start, end, props: properties[style] })),
      );
      return (index) => overlays[index].start;
    },
    destroy: () => editor.destroy(),
    // Only growth.mjs needs these, and it measures no other editor.
    hide: (start, end) => buffer.putTextProperty(start, end, "invisible", true),
    replace: (start, end, text) => buffer.replace(start, end, text),
    paint: () => editor.redisplay(),
  };
}
