// The entries of an action alist that no recorded case covers.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openEditor } from "./support/tab.mjs";
import { openWindows } from "./support/windows.mjs";

test("entries that choose among windows", async (t) => {
  const tab = await openWindows(t);
  const check = (name, action, expected) => t.test(name, async () => {
    await tab.run(({ reset }) => reset());
    assert.deepEqual(await tab.run(action), expected);
  });

  await check("lruTime leaves out windows that were used later", ({ view, a, b, only }) => {
    const other = view.split("below");
    other.select();
    view.select();
    return ["useSomeWindow", "useLeastRecentWindow"].flatMap((action) => [
      only(a, action, { lruTime: other.useTime - 1 }),
      only(other.buffer === b ? a : b, action, { lruTime: other.useTime }) === other,
    ]);
  }, [null, true, null, true]);

  await check("bumpUseTime sends the next buffer elsewhere", ({ editor, view, a, b, c, show, names }) => {
    view.split("below", 8);
    view.split("below", 8);
    show(a, "useSomeWindow");
    show(b, "useSomeWindow", { bumpUseTime: true });
    const bumped = show(c, "useSomeWindow", { bumpUseTime: true });
    return [names(), bumped.useTime > view.useTime, editor.selectedWindow === view];
  }, ["main b c", true, true]);

  await check("bumpUseTime holds for an action of the page too", ({ editor, view, a, show }) => {
    const other = view.split("below");
    const bumps = (window, bumpUseTime) => {
      const latest = Math.max(view.useTime, other.useTime);
      show(a, (buffer) => Object.assign(window, { buffer }), { bumpUseTime });
      return window.useTime > latest;
    };
    return [bumps(other, false), bumps(other, true), bumps(view, true), editor.selectedWindow === view];
  }, [false, true, true, true]);

  await check("windowMinWidth and windowMinHeight prefer a window that is large enough", ({ view, a, only }) => {
    const wide = view.split("below", 6);
    const [narrow, tall] = [view.split("right", 12), view.split("right", 40)];
    for (const window of [narrow, wide, tall, view]) window.select();
    const choices = { narrow, wide, tall, view };
    const chosen = (action, alist) => {
      const window = only(a, action, alist);
      return Object.keys(choices).find((name) => choices[name] === window) ?? null;
    };
    return [
      chosen("useSomeWindow", { windowMinHeight: 10 }),
      chosen("useSomeWindow", { windowMinHeight: 10, windowMinWidth: 30 }),
      chosen("useSomeWindow", { windowMinWidth: "fullWidth" }), chosen("useSomeWindow", { windowMinWidth: 500 }),
      chosen("useLeastRecentWindow", { windowMinWidth: 500 }), chosen("useLeastRecentWindow", { windowMinHeight: 10 }),
    ];
  }, ["narrow", "tall", "wide", "wide", null, "narrow"]);

  await check('"fullHeight" wants no window above or below', ({ view, a, only }) => {
    const [full, short] = [view.split("right"), view.split("below")];
    for (const window of [short, full, view]) window.select();
    return [only(a, "useSomeWindow", { windowMinHeight: "fullHeight" }) === full, only(a, "useSomeWindow") === short];
  }, [true, true]);

  await check("lruFrames and reusableFrames say where to look", ({ editor, a, b, only }) => {
    const frame = editor.makeFrame(a);
    return ["visible", "iconified", "hidden"].map((visibility) => {
      return ["selected", "visible", "visibleOrIconified", "all", frame].map((frames) => {
        frame.set({ visibility });
        frame.selectedWindow.buffer = a;
        const quiet = { inhibitSwitchFrame: true };
        const reused = only(a, "reuseWindow", { reusableFrames: frames, ...quiet });
        const taken = only(b, "useLeastRecentWindow", { lruFrames: frames, ...quiet });
        return [reused, taken].filter(Boolean).length;
      }).join("");
    });
  }, ["02222", "00222", "00022"]);

  await check("a frame is raised unless inhibitSwitchFrame", ({ editor, a, show }) => {
    const frame = editor.makeFrame(a, { visibility: "iconified" });
    return [true, false].map((inhibitSwitchFrame) => {
      show(a, "reuseWindow", { reusableFrames: "all", inhibitSwitchFrame });
      return [frame.parameters.visibility, editor.selectedFrame === frame];
    });
  }, [["iconified", false], ["visible", false]]);

  await check("inhibitSwitchFrame keeps a new frame behind, but not behind its parent", ({ editor, a, b, c, show }) => {
    const place = { left: 0, top: 0 };
    const parentFrame = editor.makeFrame(a, place);
    const alist = { inhibitSwitchFrame: true, parentFrame, popUpFrameParameters: place, childFrameParameters: place };
    return [[b, "popUpFrame"], [c, "inChildFrame"]].map(([buffer, action]) => {
      show(buffer, action, alist);
      return document.elementFromPoint(60, 80).closest("[role=group]").ariaLabel;
    });
  }, ["a", "c"]);

  await check("body sizes leave out the bars and fringes", ({ a, b, show, cells }) => {
    a.set({ modeLineFormat: "mode", headerLineFormat: "header" });
    const below = show(a, "belowSelected", { windowHeight: { body: 5 } });
    const beside = show(b, "inDirection", { direction: "right", windowWidth: { body: 20 } });
    return [cells(below, true)[1], cells(below)[1], cells(beside, true)[0], cells(beside)[0]];
  }, [5, 7, 20, 23]);

  await check("sizes apply only while a window has shown no other buffer", ({ a, b, show, cells }) => {
    const window = show(a, "belowSelected", { windowHeight: 6 });
    const heights = [cells(show(a, "reuseWindow", { windowHeight: 8 }))[1]];
    [window.buffer, window.buffer] = [b, a];
    return [...heights, cells(show(a, "reuseWindow", { windowHeight: 12 }))[1]];
  }, [8, 8]);

  await check("windowSize sizes the frame of a window that is alone", ({ a, b, c, d, show, cells }) => {
    const size = { columns: 30, lines: 7 };
    return [
      cells(show(b, "popUpFrame", { windowSize: size })),
      cells(show(a, "inChildFrame", { windowSize: { ...size, body: true } }), true),
      cells(show(c, "popUpFrame", { windowSize: (window) => window.frame.set({ width: 25, height: 5 }) })),
      cells(show(d, "belowSelected", { windowSize: size }))[0] > 30,
      cells(show(d, "popUpFrame", { windowHeight: "fitToBuffer" }))[1],
    ];
  }, [[30, 7], [30, 7], [25, 5], true, 3]);

  await check("a size for a frame is refused before one is made, or else kept to the viewport", async (scene) => {
    const { editor, a, show, failureOf } = scene;
    const bad = [{ columns: -1, lines: 3 }, { columns: 3, lines: 1e9 }];
    const failures = await Promise.all(bad.map((windowSize) => failureOf(() => show(a, "popUpFrame", { windowSize }))));
    const frames = editor.frames.length;
    const huge = [{ windowSize: { columns: 5000, lines: 3 } }, { windowWidth: { px: 100_000 } }];
    const widths = huge.map((alist) => show(a, "popUpFrame", alist).edges().right);
    return [failures.map(({ message }) => message.split(" ")[0]), frames, widths];
  }, [["action.windowSize.columns", "action.windowSize.lines"], 1, [798, 798]]);

  await check("each frame action reads its own parameters", ({ editor, a, b, c, show }) => {
    const alist = { popUpFrameParameters: { title: "pop-up", mine: 1 }, childFrameParameters: { title: "child" } };
    const popUp = show(a, "popUpFrame", { ...alist, parentFrame: editor.frames[0] }).frame;
    const child = show(b, "inChildFrame", alist).frame;
    const grandchild = show(c, "inChildFrame", { parentFrame: popUp }).frame;
    const before = [popUp.parameters.title, popUp.parameters.mine, popUp.parent, child.parameters.title];
    const parents = [child.parent === editor.frames[0], grandchild.parent === popUp];
    popUp.delete();
    return [...before, ...parents, grandchild.isLive, child.isLive];
  }, ["pop-up", 1, null, "child", true, true, false, true]);

  await check("an action of the page can call a built-in one, with entries of its own", ({ editor, a, cells }) => {
    const sidebar = (buffer, alist) => editor.tryDisplayAction("inSideWindow", buffer, { ...alist, side: alist.where });
    editor.displayBufferAlist = [{ condition: /^A$/i, actions: [sidebar], where: "right" }];
    const window = editor.displayBuffer(a, { windowWidth: 15 });
    return [window.getParameter("windowSide"), cells(window)[0]];
  }, ["right", 15]);
});

test("windows outside the side windows tile the frame, and any of them can become the only one", async (t) => {
  const tab = await openEditor(t, "");
  const faults = await tab.run(async ({ editor, host, frames }) => {
    host.style.cssText = "width: 2000px; height: 1500px";
    await frames();
    const random = (await import("/support/random.mjs")).seeded(1);
    const pick = (list) => list[random(list.length)];
    const show = (action) => {
      const name = action.side ? "inSideWindow" : "inDirection";
      return editor.tryDisplayAction(name, editor.createBuffer(`b${editor.buffers.length}`), action);
    };
    const steps = [
      () => show({ side: pick(["left", "top", "right", "bottom"]), slot: pick([0, 1]) }),
      () => show({ direction: pick(["left", "above", "right", "below"]), window: pick(["root", "root", "main"]) }),
      () => pick(editor.windows).split(pick(["right", "below"])),
      () => pick(editor.windows).delete(),
    ];
    const ordinary = () => editor.windows.filter((window) => !window.getParameter("windowSide"));
    const faults = [];
    for (let round = 0; round < 40; round++) {
      for (let count = 0; count < 10; count++) {
        try {
          pick(steps)();
        } catch (error) {
          if (error.code !== "window") throw error;
        }
        const area = editor.windows.map((window) => window.edges())
          .reduce((sum, { left, top, right, bottom }) => sum + (right - left) * (bottom - top), 0);
        if (area !== 2000 * 1500 || ordinary().length === 0) faults.push(`step ${count} of round ${round}`);
      }
      pick(ordinary()).select();
      editor.runCommand("deleteOtherWindows");
      if (editor.windows.length > 1) faults.push(`the end of round ${round}`);
    }
    return faults;
  });
  assert.deepEqual(faults, []);
});
