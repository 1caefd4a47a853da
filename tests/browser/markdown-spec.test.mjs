// What the editor shows of CommonMark's examples, against the text of the HTML that the specification gives for them.

import assert from "node:assert/strict";
import test from "node:test";
import spec from "commonmark-spec";
import { openMarkdown } from "./support/markdown.mjs";

const SECTIONS = [
  "Backslash escapes", "Entity and numeric character references", "ATX headings", "Setext headings", "Inlines",
  "Code spans", "Emphasis and strong emphasis", "Links", "Images", "Autolinks", "Raw HTML", "Hard line breaks",
  "Soft line breaks", "Textual content",
];
const TAG = /<!---?>|<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>|<(?:"[^"]*"|'[^']*'|[^>"'])*>/g;
const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const squeeze = (text) => text.replace(/\s+/g, " ").trim();

/** Raw HTML stays text: that is any tag which the source has too. No image is fetched, so its description shows. */
function expectedHtml({ markdown, html }) {
  const described = (tag) => /^<img .*alt="([^"]*)"/.exec(tag)?.[1] ?? tag;
  return html.replace(TAG, (tag) => markdown.includes(tag) ? escape(tag) : described(tag));
}

for (const lineEnding of ["\n", "\r\n"]) {
  test(`97% of the inline and heading examples show as rendered, with ${JSON.stringify(lineEnding)}`, async (t) => {
    const examples = spec.tests.filter(({ section }) => SECTIONS.includes(section)).map((example) => {
      const [markdown, html] = [example.markdown, example.html].map((text) => text.replaceAll("→", "\t"));
      return { number: example.number, markdown, html, expected: expectedHtml({ markdown, html }) };
    });
    const tab = await openMarkdown(t);
    const results = await tab.run(({ editor, buffer, view, rows }, { examples, lineEnding }) => {
      const textOf = (html) => new DOMParser().parseFromString(html, "text/html").body.textContent;
      return examples.map(({ number, markdown, html, expected }) => {
        editor.value = `${markdown}\n`.replaceAll("\n", lineEnding);
        view.point = buffer.length;
        const ends = view.glyphRows().map(({ end }) => /\n$/.test(buffer.slice(0, end)) ? "\n" : "");
        const shown = rows().map((row, index) => row + ends[index]).join("");
        return { number, shown, rendered: textOf(expected), inBrowser: textOf(html) };
      });
    }, { examples, lineEnding });
    const wrong = results.filter(({ shown, rendered }) => squeeze(shown) !== squeeze(rendered));
    const raw = examples.filter(({ markdown, html }) => html.match(TAG)?.some((tag) => markdown.includes(tag)));
    t.diagnostic(`${results.length - wrong.length} of ${results.length} agree; ${raw.length} have raw HTML`);
    const literal = results.filter(({ shown, inBrowser }) => squeeze(shown) === squeeze(inBrowser));
    t.diagnostic(`${literal.length} agree if raw HTML and the descriptions of images have to vanish`);
    t.diagnostic(`These differ: ${wrong.map(({ number }) => number).join(" ")}`);
    assert.ok(results.length > 400 && wrong.length <= 0.03 * results.length, JSON.stringify(wrong, null, 1));
  });
}
