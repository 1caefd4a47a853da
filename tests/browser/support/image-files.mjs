// Small image files, made on the spot.

import { PNG } from "pngjs";
import { channelsOf } from "./picture.mjs";

/** `colourAt(x, y)` gives "#rrggbb", or null for a transparent pixel. */
export function png(width, height, colourAt = () => "#ff00ff") {
  const image = new PNG({ width, height });
  for (let index = 0; index < width * height; index++) {
    const colour = colourAt(index % width, Math.floor(index / width));
    image.data.set(colour ? [...channelsOf(colour), 255] : [0, 0, 0, 0], 4 * index);
  }
  return PNG.sync.write(image);
}

/** Ten pixels square, with a frame in each colour. */
export function gif(colours, delayMs = 20) {
  // With 128 colours a code is a byte, and stays one if the table is cleared before it has grown much.
  const [CLEAR, END, SIZE] = [128, 129, [10, 0, 10, 0]];
  const palette = Array.from({ length: 128 }, (_, index) => channelsOf(colours[index] ?? "#000000")).flat();
  const frames = colours.flatMap((_, index) => [
    0x21, 0xf9, 4, 0, delayMs / 10, 0, 0, 0,
    0x2c, 0, 0, 0, 0, ...SIZE, 0,
    7, 102, CLEAR, ...Array(100).fill(index), END, 0,
  ]);
  return Buffer.from([...Buffer.from("GIF89a"), ...SIZE, 0xf6, 0, 0, ...palette, ...frames, 0x3b]);
}

/** Has the page answer for these files, by their paths. Returns the list of the paths asked for. */
export async function serveFiles(tab, files) {
  const asked = [];
  await tab.page.route((url) => url.pathname.startsWith("/files/"), (route) => {
    const path = new URL(route.request().url()).pathname.slice("/files/".length);
    const contentType = { svg: "image/svg+xml", html: "text/html" }[path.split(".").at(-1)];
    asked.push(path);
    return route.fulfill(files[path] ? { body: files[path], contentType } : { status: 404 });
  });
  return asked;
}

/**
 * Shows the images side by side, from the first character on, and takes a picture. For each, it gives the size and
 * `at(x, y)`, which is the colour of one of its pixels. A `data` that is an array is given as bytes.
 */
export async function showImages(tab, images) {
  const boxes = await tab.run(async ({ editor, buffer, view }, images) => {
    editor.setDefaults({ cursorType: null });
    editor.value = "_".repeat(images.length);
    for (const [pos, image] of images.entries()) {
      if (Array.isArray(image.data)) image.data = Uint8Array.from(image.data);
      buffer.putTextProperty(pos, pos + 1, "display", { image });
    }
    await editor.whenIdle();
    const body = view.edges({ body: true });
    return view.glyphRows().flatMap((row) => row.glyphs).filter((glyph) => glyph.kind === "image")
      .map(({ x, width, baseline, ascent, descent }) => {
        return { left: Math.round(body.left + x), top: body.top + baseline - ascent, size: [width, ascent + descent] };
      });
  }, images);
  const picture = await tab.picture();
  return boxes.map((box) => ({ ...box, at: (x, y) => picture.at(box.left + x, box.top + y) }));
}
