// <glyphrow-editor>, in forms and out of them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openTab } from "./support/tab.mjs";

const STRICT = { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };

/** The markup is parsed before the element is defined. `scene.field` is the first one, and `scene.log` its events. */
async function openMarkup(t, markup, settings) {
  const tab = await openTab(t, settings);
  await tab.run(async (scene, markup) => {
    document.body.innerHTML = markup;
    await import("/dist/element.js");
    const field = document.querySelector("glyphrow-editor");
    Object.assign(scene, { field, log: [], sent: () => [...new FormData(document.forms[0])] });
    for (const type of ["input", "change", "submit"]) {
      document.addEventListener(type, (event) => {
        scene.log.push(type === "submit" ? type : `${type} ${event.target.value}`);
        event.preventDefault();
      });
    }
    await (await field.ready).whenIdle();
  }, markup);
  return tab;
}

const takeLog = (tab) => tab.run(({ log }) => log.splice(0));
const valueOf = (tab) => tab.run(({ field }) => field.value);

test("it is labelled, edited, sent and reset with its form, under a strict policy", async (t) => {
  const tab = await openMarkup(t, `<form><label for="f">Notes</label><glyphrow-editor id="f" name="notes">
a &lt; b</glyphrow-editor><button>Send</button><button type="reset">Reset</button></form>`, { headers: STRICT });
  assert.deepEqual(await tab.run(({ sent }) => sent()), [["notes", "a < b"]]);
  assert.deepEqual(await tab.run(({ field }) => [field.offsetWidth, field.offsetHeight]), [800, 300]);
  assert.equal(await tab.page.getByRole("textbox", { name: "Notes" }).count(), 1);

  await tab.page.click("label");
  await tab.press("End", "!", "Enter", "Backspace");
  assert.deepEqual(await takeLog(tab), ["input a < b!", "input a < b!\n", "input a < b!"]);
  await tab.page.click("text=Send");
  assert.deepEqual(await takeLog(tab), ["change a < b!", "submit"]);
  assert.deepEqual(await tab.run(({ sent }) => sent()), [["notes", "a < b!"]]);

  await tab.page.click("text=Reset");
  await tab.page.click("glyphrow-editor");
  await tab.press("Control+z");
  assert.deepEqual(await tab.run(({ sent, field }) => [sent(), field.editor.value]), [[["notes", "a < b"]], "a < b"]);

  await tab.run(({ field }) => {
    field.value = "set";
    field.editor.buffer.insert(3, " twice");
    field.textContent = "ignored until a reset";
  });
  await tab.page.click("text=Send");
  assert.deepEqual(await tab.run(({ sent }) => sent()), [["notes", "set twice"]]);
  assert.deepEqual(await takeLog(tab), ["submit"]);
});

test("a long text is not copied for each edit, and is never read or sent as it was before one", async (t) => {
  const tab = await openMarkup(t, `<form><input name="a" value="1"><glyphrow-editor name="a" required></glyphrow-editor>
    <input name="b" value="2"></form>`);
  const seen = await tab.run(async ({ field, sent }) => {
    const long = "x".repeat(200_000);
    const short = (text) => text.replace(long, "…");
    const { setFormValue } = ElementInternals.prototype;
    const edit = (text) => [...text].forEach((letter) => field.editor.selectedWindow.replaceSelections(letter));
    // The log's listener would read the value.
    field.addEventListener("input", (event) => event.stopPropagation());
    field.value = long;
    field.editor.selectedWindow.point = 0;
    const seen = { copies: 0 };
    ElementInternals.prototype.setFormValue = function (value) {
      seen.copies++;
      setFormValue.call(this, value);
    };
    edit("abc");
    ElementInternals.prototype.setFormValue = setFormValue;
    seen.sent = sent().map(([name, value]) => `${name}=${short(value)}`);
    edit("d");
    seen.read = short(field.value);
    edit("e");
    field.editor.value = "";
    seen.emptied = [field.validity.valueMissing, sent()[1]];
    field.value = long;
    edit("f");
    field.editor.destroy();
    return { ...seen, kept: short(sent()[1][1]).replace("…", "") };
  });
  assert.deepEqual(seen, {
    copies: 0, sent: ["a=1", "a=abc…", "b=2"], read: "abcd…", emptied: [true, ["a", ""]], kept: "f",
  });
});

test("required, readonly and disabled mean what they do for a text area", async (t) => {
  const tab = await openMarkup(t, `<form><input aria-label="Before"><fieldset><label>Notes
    <glyphrow-editor name="notes" required></glyphrow-editor></label></fieldset><button>Send</button></form>`);
  await tab.page.click("text=Send");
  assert.deepEqual(await takeLog(tab), []);
  await tab.type("x"); // The browser has put the focus on what is missing.
  await tab.page.click("text=Send");
  assert.deepEqual(await takeLog(tab), ["input x", "change x", "submit"]);

  await tab.run(({ field }) => field.setCustomValidity("No x"));
  await tab.page.click("text=Send");
  assert.deepEqual(await takeLog(tab), []);
  const textbox = tab.page.getByRole("textbox", { name: "Notes", exact: true });
  assert.equal(await textbox.getAttribute("aria-invalid"), "true");
  assert.equal(await textbox.getAttribute("aria-required"), "true");

  await tab.run(({ field }) => field.readOnly = true);
  await tab.press("y", "Backspace");
  assert.deepEqual(await tab.run(({ sent, field }) => [sent(), field.willValidate]), [[["notes", "x"]], false]);

  await tab.run(({ field }) => {
    field.readOnly = false;
    document.querySelector("fieldset").disabled = true;
  });
  await tab.page.getByLabel("Before").press("Tab");
  assert.equal(await tab.run(() => document.activeElement.textContent), "Send");
  await tab.mouse.click(200, 150);
  await tab.type("y");
  assert.deepEqual(await tab.run(({ sent, field }) => [sent(), field.value]), [[], "x"]);

  await tab.run(() => document.querySelector("fieldset").disabled = false);
  await tab.mouse.click(200, 150);
  await tab.type("y");
  assert.equal(await valueOf(tab), "xy");
});

test("attributes are settings, and the editor lives as long as the element is in the page", async (t) => {
  const tab = await openMarkup(t, '<glyphrow-editor line-numbers tab-width="2" theme="dark">a</glyphrow-editor><p>');
  const settings = () => tab.run(({ field: { editor } }) => {
    return [editor.buffer.get("displayLineNumbers"), editor.buffer.get("tabWidth"), editor.theme, editor.fontSize];
  });
  assert.deepEqual(await settings(), [true, 2, "dark", 14]);
  await tab.run(({ field }) => {
    field.removeAttribute("line-numbers");
    field.setAttribute("font-size", "20");
    field.setAttribute("tab-width", "wide");
  });
  assert.deepEqual(await settings(), [false, 2, "dark", 20]);
  assert.match(tab.uncaught.pop(), /tabWidth/);

  const seen = await tab.run(async ({ field, frames }) => {
    const first = field.editor;
    const window = first.selectedWindow;
    field.removeAttribute("tab-width");
    field.textContent = "late";
    document.querySelector("p").append(field);
    await frames();
    const moved = [field.editor === first, first.value];
    first.buffer.insert(0, "too ");
    field.remove();
    await frames();
    const removed = [window.isLive, field.editor, field.value];
    const { ready } = field;
    document.body.append(field);
    return { moved, removed, returned: (await ready).value };
  });
  assert.deepEqual(seen, { moved: [true, "late"], removed: [false, null, "too late"], returned: "too late" });

  const early = await tab.run(async ({ failureOf }) => {
    const template = Object.assign(document.createElement("template"), { innerHTML: "<glyphrow-editor>" });
    const plain = Object.assign(template.content.firstChild, { value: "before the upgrade" });
    const bad = Object.assign(document.createElement("glyphrow-editor"), { options: { fontSize: "big" } });
    document.body.append(plain, bad);
    const failure = failureOf(() => bad.ready);
    return [(await plain.ready).value, (await failure).code];
  });
  assert.deepEqual(early, ["before the upgrade", "argument"]);
});

test("it takes options after it is in the page, and raises change though its value is given back", async (t) => {
  const tab = await openMarkup(t, '<label for="f">Shown</label><glyphrow-editor id="f" label="Spare">');
  await tab.run(({ field }) => field.addEventListener("input", () => field.value = `${field.value}`));
  assert.equal(await tab.page.getByRole("textbox").getAttribute("aria-label"), "Shown");
  await tab.page.click("label");
  await tab.type("x");
  await tab.mouse.click(400, 500);
  assert.deepEqual(await takeLog(tab), ["input x", "change x"]);

  assert.equal(await tab.run(async () => {
    const late = document.body.appendChild(document.createElement("glyphrow-editor"));
    late.options = { closeBrackets: true };
    return (await late.ready).buffer.get("closeBrackets");
  }), true);
});

test("autofocus works in a dialog that opens after the editor is ready, or before", async (t) => {
  const markup = "<dialog><button>Close</button><glyphrow-editor autofocus></glyphrow-editor></dialog>";
  const tab = await openMarkup(t, markup);
  const hasFocus = () => document.activeElement.localName === "glyphrow-editor";
  await tab.run(() => document.querySelector("dialog").showModal());
  await tab.until(hasFocus);
  await tab.type("x");
  assert.equal(await valueOf(tab), "x");

  await tab.run((_, markup) => {
    document.body.innerHTML = markup;
    document.querySelector("dialog").showModal();
  }, markup);
  await tab.until(hasFocus);
});

test("the editor fills the element, whatever gives that its height", async (t) => {
  const tab = await openMarkup(t, `<glyphrow-editor style="min-height: 400px"></glyphrow-editor>
    <glyphrow-editor style="min-height: 80px" max-height="200"></glyphrow-editor>
    <glyphrow-editor style="min-height: 30px" max-height="200">a\nb\nc</glyphrow-editor>
    <glyphrow-editor style="height: 100px"></glyphrow-editor>
    <div style="display: flex; flex-direction: column; height: 150px"><glyphrow-editor style="flex: 1">`);
  const heights = await tab.run(async ({ frames }) => {
    const fields = [...document.querySelectorAll("glyphrow-editor")];
    await Promise.all(fields.map(({ ready }) => ready));
    await frames(3);
    return fields.map(({ offsetHeight, editor }) => [offsetHeight, editor.selectedWindow.edges().bottom]);
  });
  assert.deepEqual(heights, [400, 80, 60, 100, 150].map((height) => [height, height]));
});
