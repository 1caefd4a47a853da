// Images are properties of the text, so they move with it. Point at the hut, the peak or the sun, and click. With the
// caret at an image, Ctrl or Cmd+I and then +, - or r resizes or turns it.

import { createEditor } from "glyphrow";
import type { HotSpot, ImageSpec } from "glyphrow";
import { insertImage } from "glyphrow/images";

const map: HotSpot[] = [
  { id: "hut", rect: [440, 102, 472, 132],
    helpEcho: "The hut sleeps four" },
  { id: "sun", circle: [392, 74, 28],
    helpEcho: "Sunset is at 19:42" },
  { id: "peak", poly: [148, 32, 196, 76, 86, 84],
    helpEcho: "The peak, 2,140 m" },
];

const ridge = { src: "ridge.svg", height: 48 };
const sun = { ...ridge, crop: { x: 101, width: 48 } };
const heart = "P1 7 6 0110110 1111111 1111111"
  + " 0111110 0011100 0001000";

const rows: Record<string, ImageSpec[]> = {
  "Hot spots ": [
    { src: "ridge.svg", maxWidth: 480, map,
      alt: "A ridge at sunset" },
  ],
  "Animation ": [
    { src: "orbit.gif", height: 48, animate: true,
      alt: "A moon goes round a planet" },
  ],
  "Its frames": [0, 4, 8, 12, 16].map((index) => (
    { src: "orbit.gif", height: 48, index }
  )),
  "Transforms": [
    sun,
    { ...sun, rotation: 90 },
    { ...sun, rotation: 20 },
    { ...sun, relief: 3 },
    { ...sun, conversion: "disabled" },
    { ...sun, conversion: "emboss" },
  ],
  "Bitmaps   ": [
    { data: heart, height: { em: 1 } },
    { data: heart, scale: 4, foreground: "crimson" },
  ],
};

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    label: "Images",
    imageLoadPath: ["pictures/"],
  });
  const { buffer } = editor;
  for (const [title, images] of Object.entries(rows)) {
    buffer.insert(buffer.length, `${title} `);
    for (const image of images) {
      insertImage(buffer, buffer.length, {
        ...image, ascent: "center", margin: 6,
      });
    }
    buffer.insert(buffer.length, "\n");
  }
  buffer.clearHistory();
  editor.on("hotSpotClick", ({ id }) => {
    editor.message(`You chose the ${id}.`);
  });
  return editor;
}
