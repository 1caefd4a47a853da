// The page of jobs/table.mjs: a million rows, as plain text or as a table.
import { createEditor } from "glyphrow";
import { enableTable } from "glyphrow/table";
import { FONT_SIZE, HEIGHT, WIDTH } from "./look.mjs";

const ROWS = 1_000_000;
const NAMES = ["Ash", "Birch", "Cedar", "Douglas fir", "Elm", "Field maple", "Ginkgo", "Hornbeam", "Juniper"];
const TOWNS = ["Leeds", "Porto", "Graz", "Tartu", "Aarhus", "Ljubljana", "Cork"];
const NOTES = ["", "sent by rail", '"wet, and late"', '"marked ""fragile"""', "", '"two loads\nin one day"', "paid"];

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
let text, editor, table;

function csv(rows, hasQuotes) {
  const lines = ["id,date,wood,town,count,price,weight,note"];
  for (let id = 1; id <= rows; id++) {
    const mixed = Math.imul(id, 2654435761) >>> 8;
    const date = new Date(Date.UTC(2020, 0, 1 + mixed % 2000)).toISOString().slice(0, 10);
    const numbers = [mixed % 500, (mixed % 99_991 / 100).toFixed(2), mixed % 7919];
    const note = NOTES[mixed % (hasQuotes ? NOTES.length : 2)];
    lines.push([id, date, NAMES[mixed % NAMES.length], TOWNS[id % TOWNS.length], ...numbers, note].join(","));
  }
  return lines.join("\n");
}

async function mount(value, isTable) {
  const host = document.body.appendChild(document.createElement("div"));
  host.style.cssText = `width: ${WIDTH}px; height: ${HEIGHT}px`;
  editor = await createEditor(host, { value, fontSize: FONT_SIZE, displayLineNumbers: true, truncateLines: true });
  table = isTable ? enableTable(editor) : undefined;
  await editor.whenIdle();
  await frame();
  return host;
}

/** Makes the text, and has the browser compile the code on a short one. */
export async function prepare(hasQuotes, isTable) {
  document.body.style.margin = "0";
  text = csv(ROWS, hasQuotes);
  const host = await mount(csv(20_000, hasQuotes), isTable);
  await scroll(100, 400);
  editor.destroy();
  host.remove();
}

export async function open(isTable) {
  await mount(text, isTable);
}

export async function scroll(frames, pixels) {
  for (let done = 0; done < frames; done++) {
    editor.selectedWindow.scrollBy(pixels);
    await frame();
  }
}

export async function jump(frames) {
  for (let done = 1; done <= frames; done++) {
    editor.selectedWindow.start = editor.buffer.lineStart(1 + Math.floor(done * 0.618034 % 1 * ROWS));
    await frame();
  }
}

/** Throws unless the window shows rows far from the start, and as a table if it should. */
export function verify() {
  const rows = editor.selectedWindow.glyphRows().filter((row) => row.kind === "text");
  const hasGaps = rows.every((row) => row.glyphs.filter((glyph) => glyph.kind === "stretch").length > 8);
  if (rows.length < 20 || rows[0].start === 0 || hasGaps !== !!table) throw new Error("the window is wrong");
}
