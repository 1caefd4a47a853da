// The colours of `glyphrow/code` against those of Shiki itself, on files from installed packages.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { bundledThemes } from "shiki";
import { NODE_MODULES } from "../../scripts/lib/paths.mjs";
import { assertSameAsShiki, openCodeTab, shikiWith } from "./support/code.mjs";
import { randomRange, seeded } from "./support/random.mjs";

const FILES = {
  typescript: "zod/src/v4/core/util.ts",
  javascript: "@humanfs/core/src/path.js",
  tsx: "playwright-core/lib/tools/skills/playwright-component-testing/templates/react/Button.story.tsx",
  python: "flatted/python/flatted.py",
  rust: "flatted/rust/src/value.rs",
  go: "flatted/golang/pkg/flatted/flatted.go",
  c: "bare-path/binding.c",
  php: "flatted/php/flatted.php",
  shellscript: "lunr/build/release.sh",
  powershell: "playwright-core/bin/install_webkit_wsl.ps1",
  html: "lib0/test.html",
  css: "@fontsource/literata/index.css",
  scss: "@fontsource-variable/roboto-flex/scss/mixins.scss",
  xml: "woff2sfnt-sfnt2woff/.idea/workspace.xml",
  json: "@types/react/package.json",
  jsonc: "lunr/.eslintrc.json",
  yaml: "fontverter/.github/workflows/ci.yml",
  toml: "flatted/rust/Cargo.toml",
  make: "lunr/Makefile",
  cmake: "bare-url/CMakeLists.txt",
  ini: "fontverter/.editorconfig",
  markdown: "eslint-visitor-keys/README.md",
};
/** Shiki has to be given the languages that are met in a text. */
const WITHIN = { markdown: ["shellscript", "javascript", "html-derivative"] };
const THEMES = ["dark-plus", "github-light", "dracula", "night-owl", "catppuccin-latte", "monokai", "vitesse-dark"];
const INSERTED = ["/*", "*/", '"', "'", "`", "\n", "\r\n", "{", "}", "(", "#", "<!--", "<", ">", '"""', "x", "😀", ""];
const ROUNDS = 5;
const read = (file) => readFileSync(join(NODE_MODULES, file), "utf8");

/** Some edits one after another, with no wait for the worker between them. */
function editsOf(random, text) {
  return Array.from({ length: 1 + random(4) }, () => {
    const [start, end] = randomRange(random, text, 60);
    const inserted = random(5) > 0 ? INSERTED[random(INSERTED.length)] : text.slice(...randomRange(random, text, 300));
    text = text.slice(0, start) + inserted + text.slice(end);
    return [start, end, inserted];
  });
}

test("colours equal Shiki's", async (t) => {
  const tab = await openCodeTab(t);
  const open = (options) => tab.run(async (scene, options) => void await scene.open(options), options);

  for (const [seed, [language, fileName]] of Object.entries(FILES).entries()) {
    await t.test(`in ${language}, fresh and after edits`, async () => {
      const [theme, random] = [THEMES[seed % THEMES.length], seeded(seed)];
      const opening = open({ value: read(fileName).slice(0, 6000), fileName, theme });
      const [shiki] = await Promise.all([shikiWith([language, ...WITHIN[language] ?? []], theme), opening]);
      assert.equal(await tab.run(({ code, editor }) => code.getLanguage(editor)), language);
      await assertSameAsShiki(tab, shiki, "fresh");
      for (let round = 0; round < 3; round++) {
        await tab.run(async ({ buffer }, edits) => {
          for (const edit of edits) await buffer.replace(...edit);
        }, editsOf(random, await tab.value()));
        await assertSameAsShiki(tab, shiki, `seed ${seed}, round ${round}`);
      }
    });
  }

  await t.test("in every theme", async () => {
    const value = `${read(FILES.python).slice(0, 400)}\n@a.b\nclass C(D): "e\\n" # f`;
    await open({ value, language: "py" });
    for (const theme of Object.keys(bundledThemes)) {
      const setting = tab.run(({ code, editor }, theme) => code.setTheme(editor, theme), theme);
      const [shiki] = await Promise.all([shikiWith(["python"], theme), setting]);
      await assertSameAsShiki(tab, shiki, theme);
      const [list, chosen] = await tab.run(({ buffer }) => {
        return ["tooltip", ["region", "tooltip"]].map((face) => buffer.mergedFace(face).background);
      });
      assert.notEqual(chosen, list, `the chosen item of a list shows in ${theme}`);
    }
  });

  await t.test("in languages within others, which are fetched when they are met", async () => {
    tab.requests.length = 0;
    const value = '<template><p :id="a + 1">{{ b }}</p></template>\n<style lang="less">\n@c: 1px; // d\n</style>\n';
    await open({ value, fileName: "App.vue", theme: "nord" });
    await assertSameAsShiki(tab, await shikiWith(["vue", "less"], "nord"), "Vue");

    await open({ value: 'exec echo "a"', fileName: "git-rebase-todo", theme: "nord" });
    await assertSameAsShiki(tab, await shikiWith(["git-rebase"], "nord"), "in a capture");

    await open({ value: "# A\n\n```lua\nlocal a = 1 -- b\n```\n", language: "md", theme: "nord" });
    const shiki = await shikiWith(["markdown", "lua", "sql"], "nord");
    await assertSameAsShiki(tab, shiki, "one fence");
    await tab.run(({ buffer }) => buffer.insert(0, "```sql\nSELECT 'a'\n```\n"));
    await assertSameAsShiki(tab, shiki, "two fences");
    assert.deepEqual(tab.requests.filter((path) => /\/(stylus|ruby|kotlin)\.js/.test(path)), []);
  });

  await t.test("with a page's own grammar and theme", async () => {
    const language = {
      name: "own",
      scopeName: "source.own",
      patterns: [
        { match: "\\bgo\\b", name: "keyword.own" },
        { begin: "<(\\w+)", end: "\\1>", name: "meta.block", patterns: [{ include: "source.json" }] },
      ],
    };
    const theme = {
      name: "own",
      type: "light",
      colors: { "editor.background": "#fed", "editor.foreground": "#123" },
      tokenColors: [
        { scope: "keyword", settings: { foreground: "#f00", fontStyle: "bold underline" } },
        { scope: ["meta.block string", "constant"], settings: { foreground: "#00aa0080" } },
      ],
    };
    await open({ value: 'go <x\n{"a": 1} y>\n2 x> go 3', language, theme });
    await assertSameAsShiki(tab, await shikiWith([language, "json"], theme), "own");
  });

  await t.test("far into a long text, and after an edit far above", async () => {
    const value = read(FILES.python).repeat(90);
    await open({ value, language: "python", theme: "nord" });
    const shiki = await shikiWith(["python"], "nord");
    for (const inserted of ["", '"""']) {
      const range = await tab.run(async ({ editor, buffer, view }, inserted) => {
        buffer.insert(0, inserted);
        view.scrollIntoView(150_000);
        await editor.whenIdle();
        return view.visibleRanges()[0];
      }, inserted);
      await assertSameAsShiki(tab, shiki, `with ${inserted}`, range);
    }
  });

  await t.test("in two windows, through edits of many places, undo and jumps", async () => {
    const [random, value] = [seeded(1), read(FILES.toml).replaceAll("\n", "\r\n").repeat(70)];
    await open({ value, language: "toml", theme: "nord" });
    await tab.run(({ view }) => void view.split("below"));
    const shiki = await shikiWith(["toml"], "nord");
    for (let round = 0; round < ROUNDS; round++) {
      const edits = editsOf(random, await tab.value());
      await tab.run(async ({ editor, buffer, frames }, [edits, dice]) => {
        for (const edit of edits) buffer.replace(...edit);
        for (const [index, window] of editor.windows.entries()) {
          window.scrollIntoView(buffer.lineStart(1 + dice[index] % buffer.lineCount));
        }
        await frames(dice[2] % 3);
        const everywhere = buffer.search(/^\w/m).map(({ start }) => ({ start, end: start, text: " " }));
        [() => buffer.undo(), () => buffer.applyChanges(everywhere.slice(dice[0] % 9 * 90))][dice[3] % 3]?.();
      }, [edits, [1, 2, 3, 4].map(() => random(100_000))]);
      await assertSameAsShiki(tab, shiki, `round ${round}`);
    }
  });
  assert.deepEqual(await tab.run(({ errors }) => errors), []);
});
