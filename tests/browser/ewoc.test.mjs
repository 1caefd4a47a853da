import assert from "node:assert/strict";
import { test } from "node:test";
import { openEditor } from "./support/tab.mjs";

async function open(t, marked) {
  const tab = await openEditor(t, marked);
  await tab.run(async (scene) => void (scene.Ewoc = (await import("/dist/ewoc.js")).Ewoc));
  return tab;
}

test("an ewoc prints only what changed, keeps the caret, and moves it by nodes", async (t) => {
  const tab = await open(t, "|<>");
  const made = await tab.run((scene) => {
    const { buffer, editor } = scene;
    scene.printed = [];
    const print = ({ name }) => (scene.printed.push(name), { text: `- ${name}`, props: { face: "bold" } });
    const list = scene.list = new scene.Ewoc(buffer, print, { pos: 1, header: "Head", footer: "Foot" });
    const empty = [list.locate(0), list.nth(0), list.gotoPrev(scene.view)];
    const pear = list.enterLast({ name: "pear" });
    const fig = list.enterFirst({ name: "fig" });
    list.enterAfter(pear, { name: "plum" });
    list.enterBefore(pear, { name: "lime" });
    scene.changes = 0;
    editor.on("change", () => scene.changes++);
    return {
      empty,
      own: [list.buffer === buffer, list.header, list.footer, list.size, buffer.getTextProperty(fig.location, "face")],
      near: [list.prev(fig), list.next(fig), list.prev(pear), list.nth(-1), list.nth(4)].map((node) => node?.data.name),
      located: [0, 11, 12, buffer.length].map((pos) => list.locate(pos).data.name),
    };
  });
  assert.deepEqual(made, {
    empty: [null, null, null],
    own: [true, "Head", "Foot", 4, "bold"],
    near: [undefined, "lime", "lime", "plum", undefined],
    located: ["fig", "fig", "lime", "plum"],
  });
  await tab.press("ArrowDown", "ArrowDown", "End");
  await tab.type("!");
  const step = (action) => tab.run(action).then(() => tab.run((scene) => {
    const { changes } = scene;
    scene.changes = 0;
    return [scene.printed.splice(0).join(), changes];
  }));
  await step(() => {});
  await tab.press("ArrowLeft", "ArrowLeft");

  assert.deepEqual(await step(({ list }) => {
    list.nth(1).data = { name: "lemon" };
    list.invalidate(list.nth(1));
  }), ["lemon", 1]);
  await tab.expect("<Head\n- fig\n- lem|on\n- pear\n- plum\nFoot\n>");
  assert.deepEqual(await step(({ list }) => list.map((item) => item.name[0] === "p" && (item.name += "s"))), [
    "pears,plums", 1,
  ]);
  assert.deepEqual(await step(({ list }) => list.refresh()), ["fig,lemon,pears,plums", 1]);
  await tab.expect("<Head\n- fig\n- lem|on\n- pears\n- plums\nFoot\n>");

  const moved = await tab.run(({ list, view, buffer }) => {
    const moves = [
      () => list.gotoNext(view), () => list.gotoNext(view, 2), () => list.gotoPrev(view), () => list.gotoPrev(view, 9),
      () => list.gotoNode(view, list.nth(1)),
    ];
    return moves.map((move) => [move()?.data.name, buffer.lineAt(view.point)]);
  });
  assert.deepEqual(moved, [["pears", 4], [undefined, 6], ["plums", 5], ["fig", 2], [undefined, 3]]);

  const rest = await tab.run(async ({ list, buffer, view, Ewoc, failureOf }) => {
    const fig = list.nth(0);
    list.delete(fig);
    list.filter(({ name }) => name !== "pears");
    Object.assign(list, { header: null, footer: "End" });
    const names = list.collect(({ name }) => name.includes("l")).map(({ name }) => name);
    const plain = new Ewoc(buffer, (data) => data);
    plain.enterLast("ok").data = { text: "bad", props: { face: 3 } };
    const failures = await Promise.all([
      () => list.invalidate(fig),
      () => list.enterLast(null),
      () => plain.enterFirst({ text: 3 }),
      () => plain.refresh(),
      () => plain.enterLast(),
      () => new Ewoc(buffer, String, { pos: 3 }),
      () => new Ewoc(buffer, String, { footer: 3 }),
      () => list.gotoNext(view, -1),
      () => (plain.dispose(), plain.enterLast("late")),
    ].map(failureOf));
    return [buffer.text, names, fig.location, list.size, failures.map(({ code }) => code)];
  });
  assert.deepEqual(rest, ["<- lemon\n- plums\nEnd\n>ok\n", ["lemon", "plums"], null, 2, [
    "argument", "not a GlyphrowError", "argument", "argument", "argument", "range", "argument", "argument", "dead",
  ]]);
});

test("neighbouring ewocs with empty nodes stay equal to a plain model under seeded changes", async (t) => {
  const tab = await open(t, "|");
  const mismatch = await tab.run(({ Ewoc, buffer }) => {
    let seed = 1;
    const below = (count) => (seed = seed * 48271 % 2147483647) % count;
    const text = () => ["", "", "a", "😀b", "c\n"][below(5)];
    const pairs = [0, 1, 2].map(() => ({ list: new Ewoc(buffer, String, { separator: "" }), model: [] }));
    for (let step = 0; step < 600; step++) {
      const { list, model } = pairs[below(3)];
      const index = below(model.length + 1);
      const node = model[index];
      [
        () => model.splice(index, 0, node ? list.enterBefore(node, text()) : list.enterLast(text())),
        () => node && list.delete(...model.splice(index, 1)),
        () => node && list.invalidate(Object.assign(node, { data: text() })),
        () => list[below(2) ? "header" : "footer"] = text(),
        () => (model.forEach((each) => each.data = text()), list.refresh()),
      ][below(6) % 5]();
      let expected = "";
      for (const { list, model } of pairs) {
        expected += list.header ?? "";
        for (const [index, each] of model.entries()) {
          if (each.location !== expected.length || list.nth(index) !== each) return `a node is astray at step ${step}`;
          expected += each.data;
        }
        expected += list.footer ?? "";
      }
      if (buffer.text !== expected) return `the text differs at step ${step}`;
    }
    return pairs.every(({ list }) => [...list].length > 10) ? null : "the lists stayed short";
  });
  assert.equal(mismatch, null);
});

test("a window that is scrolled into a tall node stays there when the node is printed again", async (t) => {
  const tab = await open(t, "");
  const tops = await tab.run(async ({ Ewoc, editor, buffer, view }) => {
    const list = new Ewoc(buffer, (lines) => "row\n".repeat(lines));
    const [first, tall] = [1, 100, 100].map((lines) => list.enterLast(lines));
    view.scrollPosition = { pos: tall.location + 160, x: 0, y: -5 };
    const tops = [];
    const changes = [[tall, 101, () => list.invalidate(tall)], [first, 3, () => list.refresh()]];
    for (const [node, lines, print] of [...changes, [tall, 10, () => list.invalidate(tall)]]) {
      node.data = lines;
      print();
      await editor.whenIdle();
      tops.push([view.scrollPosition.pos - tall.location, view.scrollPosition.y]);
    }
    return tops;
  });
  assert.deepEqual(tops, [[160, -5], [160, -5], [40, -5]]);
});
