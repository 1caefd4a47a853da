// The package installed from a git URL, where npm builds it through `prepare` in a clone of its own.

import { cpSync, existsSync } from "node:fs";
import { join, relative } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { CARGO_TARGET, ROOT, WASM_STORE } from "../../scripts/lib/paths.mjs";
import { launch, serve } from "../support/browser.mjs";
import { useEditor } from "./page.mjs";
import { makeScratch, NPM_QUIETLY, runIn } from "./project.mjs";

const { scratch, project } = makeScratch();

/** A repository of the working tree, so that changes are tested before they are committed. */
async function snapshot() {
  const repository = join(scratch, "repository");
  const listing = await runIn(ROOT, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const name of listing.split("\0").filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, name), join(repository, name));
  }
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgSign=false"];
  const git = (...args) => runIn(repository, "git", [...settings.flatMap((setting) => ["-c", setting]), ...args]);
  await git("init");
  await git("add", "--all");
  await git("commit", "--message", "Snapshot");
  return repository;
}

/**
 * The clone takes the finished wasm only if its Rust sources, recipes and compiler are the same to the byte, and
 * builds all else itself. It is a copy so that the checkout never takes this build for its own.
 */
function warmCargoTarget() {
  const target = join(scratch, "target");
  cpSync(WASM_STORE, join(target, relative(CARGO_TARGET, WASM_STORE)), { recursive: true });
  return target;
}

test("installs from a git URL, and works in a plain page", async (t) => {
  const url = `git+${pathToFileURL(await snapshot())}`;
  await runIn(project, "npm", ["install", ...NPM_QUIETLY, url], { CARGO_TARGET_DIR: warmCargoTarget() });

  const server = await serve({ "": project });
  t.after(server.close);
  const browser = await launch();
  t.after(() => browser.close());
  await useEditor(t, browser, `${server.origin}/plain.html`);
});
