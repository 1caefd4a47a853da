import assert from "node:assert/strict";
import test from "node:test";
import { openEditor } from "./support/tab.mjs";

/** The middle of the glyph that shows `text`, in the page. */
const pointOf = (tab, text) => tab.run(({ view, host }, text) => {
  const [{ left, top }, origin] = [view.edges({ body: true }), host.getBoundingClientRect()];
  const row = view.glyphRows().find(({ glyphs }) => glyphs.some((glyph) => glyph.text === text));
  const { x, width } = row.glyphs.find((glyph) => glyph.text === text);
  return { x: origin.x + left + x + width / 2, y: origin.y + top + row.y + row.height / 2 };
}, text);

async function hover(tab, text) {
  const point = await pointOf(tab, text);
  await tab.mouse.move(point.x, point.y);
  return point;
}

/** Waits until the page's one tooltip says `text`, or with null until there is none. */
const expectTip = (tab, text) => tab.page.waitForFunction((text) => {
  const tips = [...document.querySelectorAll("[role=tooltip]")];
  return text === null ? tips.length === 0 : tips.length === 1 && tips[0].textContent === text;
}, text);

const tipBox = (tab) => tab.page.getByRole("tooltip").boundingBox();
const spoken = (tab) => tab.page.locator("[aria-live=polite]").textContent();

/** Help on each kind of thing that can have it, under a policy that forbids inline styles. */
async function openWithHelp(t) {
  const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval' 'unsafe-eval'";
  const tab = await openEditor(t, "|a b c d e\nz", {
    leftMarginWidth: 3,
    headerLineFormat: { text: "H", props: { helpEcho: "header" } },
    modeLineFormat: { text: "L", props: { helpEcho: "mode line" } },
  }, { headers: { "Content-Security-Policy": policy } });
  await tab.run(({ editor, buffer, view }) => {
    editor.tooltips.delay = 0;
    buffer.putTextProperty(0, 1, "helpEcho", "<b>text</b>");
    buffer.putTextProperty(2, 3, "helpEcho", "covered");
    buffer.makeOverlay(2, 3, { helpEcho: (window, pos) => `${window === view} at ${pos}` });
    buffer.addTextProperties(4, 5, { display: { text: ["X", { text: "Y", props: { helpEcho: "string" } }] } });
    buffer.putTextProperty(4, 5, "helpEcho", "replaced");
    buffer.makeOverlay(9, 9, { afterString: { text: "S", props: { helpEcho: "after" } } });
    const content = { text: "M", props: { helpEcho: "margin" } };
    buffer.makeOverlay(0, 0, { beforeString: { text: " ", props: { display: { margin: "left", content } } } });
  });
  return tab;
}

test("hovering shows the help of text, overlays, strings, margins and both lines, as text", async (t) => {
  const tab = await openWithHelp(t);
  const expected = {
    a: "<b>text</b>", b: "true at 2", X: "replaced", Y: "string", d: null,
    L: "mode line", S: "after", M: "margin", H: "header",
  };
  for (const [glyph, text] of Object.entries(expected)) {
    await hover(tab, glyph);
    await expectTip(tab, text);
  }
  const isDescribed = () => tab.run(({ host }) => {
    const id = host.querySelector("textarea").getAttribute("aria-describedby");
    return id && document.getElementById(id).role;
  });
  assert.equal(await isDescribed(), "tooltip");
  await tab.mouse.move(600, 400);
  await expectTip(tab, null);
  assert.equal(await isDescribed(), null);

  const dismissals = {
    escape: () => tab.press("Escape"),
    typing: () => tab.press("End", "!"),
    wheel: () => tab.mouse.wheel(0, 10),
    "losing its help": () => tab.run(({ buffer }) => buffer.removeTextProperties(0, 1, ["helpEcho"])),
  };
  for (const dismiss of Object.values(dismissals)) {
    await hover(tab, "d");
    await hover(tab, "a");
    await expectTip(tab, "<b>text</b>");
    await dismiss();
    await expectTip(tab, null);
  }
});

test("F1 goes through the help in the caret's row and the two lines, and speaks it", async (t) => {
  const tab = await openWithHelp(t);
  await tab.press("ArrowRight", "ArrowRight");
  const order = ["true at 2", "<b>text</b>", "replaced", "string", "margin", "after", "header", "mode line"];
  const seen = [];
  for (let presses = 0; presses <= order.length; presses++) {
    await tab.press("F1");
    seen.push(await spoken(tab));
    await expectTip(tab, seen.at(-1));
  }
  assert.deepEqual([seen[0], ...seen.slice(-3)], ["true at 2", "header", "mode line", "true at 2"]);
  assert.deepEqual(seen.slice(0, -1).sort(), order.sort());
  await tab.press("ArrowDown");
  await expectTip(tab, null);
  assert.equal(await tab.run(({ editor, buffer }) => {
    buffer.set({ headerLineFormat: null, modeLineFormat: null });
    return editor.runCommand("showHelp");
  }), false);
});

test("a tooltip waits for its delay, and stays while the pointer is on it", async (t) => {
  const tab = await openWithHelp(t);
  await tab.page.clock.install();
  await tab.page.clock.pauseAt(Date.now() + 60_000);
  await tab.run((scene) => {
    scene.asked = 0;
    Object.assign(scene.editor.tooltips, { delay: 800, functions: [() => void scene.asked++] });
  });
  await hover(tab, "a");
  await tab.page.clock.runFor(790);
  assert.equal(await tab.run(({ asked }) => asked), 0);
  await tab.page.clock.runFor(20);
  const tip = tab.page.getByRole("tooltip");
  await tip.waitFor();
  const { x, y, width, height } = await tip.boundingBox();
  await tab.mouse.click(x + width / 2, y + height / 2);
  await tab.page.clock.runFor(5000);
  assert.equal(await tip.count(), 1);
  await tab.mouse.move(600, 400);
  await tab.page.clock.runFor(1000);
  assert.equal(await tip.count(), 0);
});

test("the page's functions, the face and the parameters shape a tooltip, which the host does not clip", async (t) => {
  const tab = await openWithHelp(t);
  await tab.run((scene) => {
    const { editor, buffer } = scene;
    scene.catchErrors();
    scene.events = [];
    editor.defineFace("tooltip", { background: "#ffff00", foreground: "#000080" });
    editor.tooltips.functions = [
      (event) => void scene.events.push([event.buffer === buffer, event.area, event.pos, event.text]),
      ({ pos }) => pos === 6 && { text: ["word ", { text: "d", props: { face: "bold" } }] },
      ({ pos }) => {
        if (pos === 0) throw new Error("broken");
        return pos === 2;
      },
    ];
  });
  await hover(tab, "d");
  await expectTip(tab, "word d");
  assert.deepEqual(await tab.page.getByRole("tooltip").evaluate((tip) => {
    const { color, backgroundColor } = getComputedStyle(tip);
    return [color, backgroundColor, ...[...tip.children].map((part) => getComputedStyle(part).fontWeight)];
  }), ["rgb(0, 0, 128)", "rgb(255, 255, 0)", "400", "700"]);
  await hover(tab, "b");
  await expectTip(tab, null);
  await hover(tab, "a");
  await expectTip(tab, "<b>text</b>");
  assert.deepEqual(await tab.run(({ events, errors }) => [events, errors.map(({ message }) => message)]), [
    [[true, "text", 6, null], [true, "text", 2, "true at 2"], [true, "text", 0, "<b>text</b>"]], ["broken"],
  ]);

  await tab.run(({ editor, host }) => {
    Object.assign(host.style, { overflow: "hidden", transform: "translate(10px, 20px)" });
    editor.tooltips.show("in the corner ".repeat(20), { x: 795, y: 595 });
  });
  await expectTip(tab, "in the corner ".repeat(20));
  const { x, y, width, height } = await tipBox(tab);
  assert.ok(x + width <= 800 && y + height < 595 && y > 220 && width === 480, JSON.stringify({ x, y, width, height }));
  assert.equal(await tab.run((_, { x, y }) => document.elementFromPoint(x + 3, y + 3).role, { x, y }), "tooltip");

  await tab.run(({ editor }) => {
    editor.tooltips.parameters = { left: 30, top: 40, maxWidth: 50, padding: undefined };
    editor.tooltips.show("at a fixed place", { x: 300, y: 300 });
  });
  await expectTip(tab, "at a fixed place");
  assert.deepEqual({ ...await tipBox(tab), height: 0 }, { x: 40, y: 60, width: 50, height: 0 });
  const failures = await tab.run(({ editor: { tooltips }, failureOf }) => Promise.all([
    () => tooltips.delay = -1, () => tooltips.parameters = { left: "1" }, () => tooltips.functions = [1],
    () => tooltips.show(7, { x: 0, y: 0 }), () => tooltips.show("a"),
  ].map(failureOf)));
  assert.deepEqual(failures.map(({ code, message }) => `${code} ${message.split(" ")[0]}`), [
    "argument delay", "argument left", "argument functions[0]", "argument text", "argument point.x",
  ]);
  await expectTip(tab, "at a fixed place");
  await tab.run(({ editor }) => editor.tooltips.hide());
  await expectTip(tab, null);
  await tab.run(({ editor }) => editor.tooltips.show("last", { x: 0, y: 0 }));
  await expectTip(tab, "last");
  await tab.run(({ editor }) => editor.destroy());
  await expectTip(tab, null);
});

test("an overlay's help is for its own window, in any frame, and goes with that window", async (t) => {
  const tab = await openEditor(t, "|abc");
  const points = await tab.run(async (scene) => {
    const { editor, buffer, view } = scene;
    editor.tooltips.delay = 0;
    const window = scene.other = editor.displayBuffer(buffer, {
      actions: ["popUpFrame"], popUpFrameParameters: { left: 300, top: 250 },
    });
    buffer.putTextProperty(0, 3, "helpEcho", "everywhere");
    buffer.makeOverlay(0, 3, { helpEcho: "in the frame", window });
    await editor.whenIdle();
    return [view, window].map((each) => each.coordsAtPos(1));
  });
  for (const [index, text] of ["everywhere", "in the frame"].entries()) {
    await tab.mouse.move(points[index].left, points[index].top + 5);
    await expectTip(tab, text);
  }
  const { x, y } = await tipBox(tab);
  assert.equal(await tab.run((_, { x, y }) => document.elementFromPoint(x + 3, y + 3).role, { x, y }), "tooltip");
  await tab.run(({ other }) => other.frame.delete());
  await expectTip(tab, null);
  assert.equal(await tab.page.locator("textarea").getAttribute("aria-describedby"), null);
});
