// Opens logs in a tab, and reads what their screens show.

import { once } from "node:events";
import { createServer } from "node:http";
import { openTab } from "./tab.mjs";

/** Line `n` of a numbered log, which has 30 bytes with its break. */
export const entry = (n) => `${n % 1000 === 0 ? "ERROR" : "info "} entry ${String(n).padStart(9, "0")} of log.`;

export function entries(first, last) {
  return Array.from({ length: last - first + 1 }, (_, index) => `${entry(first + index)}\n`).join("");
}

/** Its scene has `open(source, options)`, which replaces the log before, and `feed`, the controller of `stream()`. */
export async function openLogTab(t, settings) {
  const tab = await openTab(t, settings);
  await tab.page.evaluate(`globalThis.entry = ${entry}; globalThis.entries = ${entries}; 0`);
  await tab.run(async (scene) => {
    const { openLog } = await import("/dist/log.js");
    const host = scene.addHost("width: 780px; height: 400px");
    Object.assign(scene, {
      openLog,
      host,
      async open(source, options) {
        scene.log?.destroy();
        const log = await openLog(host, Array.isArray(source) ? new Blob(source) : source, options);
        const { editor } = log;
        Object.assign(scene, { log, editor, buffer: editor.buffer, view: editor.selectedWindow });
        editor.focus();
      },
      stream: () => new ReadableStream({ start: (feed) => void (scene.feed = feed) }),
      /** The lines on screen, each with the number that it shows. */
      screen() {
        const { view, buffer } = scene;
        const lines = view.glyphRows().filter(({ kind }) => kind === "text").map(({ start }) => buffer.lineAt(start));
        return [...new Set(lines)].map((line) => {
          const end = line < buffer.lineCount ? buffer.lineStart(line + 1) - 1 : buffer.length;
          return [buffer.get("lineNumberFunction")(line, view), buffer.slice(buffer.lineStart(line), end)];
        });
      },
      /** The line of the main caret, likewise. */
      caretLine() {
        const line = scene.buffer.lineAt(scene.view.point);
        return scene.screen()[line - scene.buffer.lineAt(scene.view.start)];
      },
      selected() {
        const { anchor, head } = scene.view.selections[0];
        return scene.buffer.slice(Math.min(anchor, head), Math.max(anchor, head));
      },
    });
  });
  return Object.assign(tab, {
    screen: () => tab.run(({ screen }) => screen()),
    /** Waits for a text in the status bar. */
    says: (text) => tab.page.locator("div:has(> [role=progressbar])").getByText(text).waitFor(),
    button: (name) => tab.page.getByRole("button", { name, exact: true }),
  });
}

/** Serves `site.bytes` on loopback, as its other fields say. `site.sent` counts the bytes. */
export async function serveLog(t) {
  const site = { hasRanges: true, exposes: true, status: 0, version: 1, most: Infinity, sent: 0 };
  const server = createServer(async (request, response) => {
    response.setHeader("access-control-allow-origin", "*");
    response.setHeader("access-control-allow-headers", "*");
    if (site.exposes) response.setHeader("access-control-expose-headers", "*");
    if (request.method === "OPTIONS") return void response.end();
    site.headers = request.headers;
    const [, start, last] = (site.hasRanges && /(\d+)-(\d+)/.exec(request.headers.range) || []).map(Number);
    await site.delay?.(start, last);
    const { bytes } = site;
    if (site.status || start >= bytes.length) return void response.writeHead(site.status || 416).end();
    const body = start === undefined ? bytes : bytes.subarray(start, Math.min(last + 1, start + site.most));
    response.setHeader("etag", `"${site.version}"`);
    response.statusCode = start === undefined ? 200 : 206;
    const range = `bytes ${start}-${start + body.length - 1}/${bytes.length}`;
    if (start !== undefined) response.setHeader("content-range", range);
    site.sent += body.length;
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  return Object.assign(site, { url: `http://127.0.0.1:${server.address().port}/app.log` });
}
