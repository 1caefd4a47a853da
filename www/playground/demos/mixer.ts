// An ewoc shows a list of data as text, and prints again only the items that change. The controls are buttons: click
// them, or use Tab and Enter. R, G and B turn a channel up, and with Shift down.

import { createEditor } from "glyphrow";
import type { Keymap, Properties } from "glyphrow";
import { getButtons } from "glyphrow/buttons";
import { Ewoc } from "glyphrow/ewoc";

const NAMES = ["Red", "Green", "Blue"];
const PRESETS = {
  Teal: [0, 128, 128],
  Coral: [255, 127, 80],
  Orchid: [218, 112, 214],
};

const styled = (text: string, props: Properties) =>
  ({ text, props });
const hex = (levels: number[]) => "#" + levels
  .map((level) => level.toString(16).padStart(2, "0"))
  .join("");
const bar = (share: number, background: string) => [
  styled(" ", { display: { space: { alignTo: 19 } } }),
  styled(" ", {
    display: { space: { width: ["*", share / 2, "text"] } },
    face: { background },
  }),
];

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    label: "A colour mixer",
    readOnly: true,
    fontSize: 16,
    leftFringeWidth: 24,
  });
  const { buffer } = editor;
  const buttons = getButtons(editor);
  let levels = [...PRESETS.Teal];

  buttons.defineType("step", {
    face: ["modeLine", { box: {
      lineWidth: -1, style: "releasedButton",
    } }],
  });
  const step = (sign: string, index: number, by: number) =>
    buttons.buttonize(` ${sign} `, {
      type: "step",
      helpEcho: `${NAMES[index]} ${sign} 15`,
      action: () => turn(index, by),
    });

  function channel(index: number) {
    const level = levels[index]!;
    const pure = NAMES.map((_, i) => i === index ? 220 : 60);
    return { text: [
      NAMES[index]!.padEnd(6), step("−", index, -15),
      String(level).padStart(4), " ", step("+", index, 15),
      ...bar(level / 255, hex(pure)),
    ] };
  }

  function result() {
    const colour = hex(levels);
    return { text: [
      "Mix   ",
      styled(colour, { face: { foreground: colour } }),
      ...bar(1, colour),
    ] };
  }

  const presets = Object.entries(PRESETS)
    .flatMap(([name, preset]) => [
      buttons.buttonize(name, { action() {
        levels = [...preset];
        rows.refresh();
      } }),
      "  ",
    ]);
  const rows = new Ewoc<number | "mix">(
    buffer,
    (row) => row === "mix" ? result() : channel(row),
    {
      header: styled("\nColour mixer", { face: "heading" }),
      footer: { text: ["Try   ", ...presets] },
      separator: "\n\n",
    },
  );
  const channels = [0, 1, 2].map((i) => rows.enterLast(i));
  const mix = rows.enterLast("mix");

  function turn(index: number, by: number) {
    const level = levels[index]! + by;
    levels[index] = Math.max(0, Math.min(255, level));
    rows.invalidate(channels[index]!, mix);
  }

  const keymap: Keymap = { ...buttons.keymap };
  for (const [index, [key]] of NAMES.entries()) {
    keymap[key!] = () => turn(index, 1);
    keymap[`Shift+${key}`] = () => turn(index, -1);
  }
  buffer.set({ keymap });
  return editor;
}
