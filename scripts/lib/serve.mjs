// A static file server on loopback, for the playground and the tests.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, resolve, sep } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".mjs": "text/javascript",
  ".svg": "image/svg+xml",
  ".ttf": "font/ttf",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};
const BLANK_PAGE = '<!doctype html><html lang="en"><meta charset="utf-8"><title>Blank</title><body>';

/**
 * @param {Record<string, string>} mounts The folder for each first path segment. The name "" stands for the root,
 *   which otherwise is a blank page.
 * @param {Record<string, string>} [headers] Sent with every file.
 * @param {number} [port] By default, any that is free.
 */
export async function serve(mounts, headers = {}, port = 0) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(`http://localhost${request.url}`);
    // Browsers ask for this unbidden, and log an error when it is missing.
    if (pathname === "/favicon.ico") return void response.writeHead(204).end();
    read(mounts, pathname).then(
      ({ extension, body }) => {
        response.writeHead(200, { "content-type": TYPES[extension] ?? "application/octet-stream", ...headers });
        response.end(body);
      },
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { origin: `http://127.0.0.1:${address.port}`, close: () => server.close().closeAllConnections() };
}

/**
 * @param {Record<string, string>} mounts
 * @param {string} pathname
 */
async function read(mounts, pathname) {
  if (pathname === "/" && !mounts[""]) return { extension: ".html", body: BLANK_PAGE };
  const [, first = "", ...rest] = decodeURIComponent(pathname).replace(/\/$/, "/index.html").split("/");
  const [folder, segments] = Object.hasOwn(mounts, first) ? [mounts[first], rest] : [mounts[""], [first, ...rest]];
  const file = folder && resolve(folder, ...segments);
  if (!file || !file.startsWith(resolve(folder) + sep)) throw new Error(`${pathname} is outside the served folders`);
  return { extension: extname(file), body: await readFile(file) };
}
