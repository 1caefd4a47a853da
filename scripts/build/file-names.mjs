// Which file names belong to which of Shiki's languages, by the table of GitHub's Linguist.

import * as linguist from "linguist-languages";

/** Where several languages claim a name, or none does: what it most often is. */
const CHOICES = {
  c: ".h", perl: ".pl .pm .t", "objective-c": ".m", "objective-cpp": ".mm", fsharp: ".fs", verilog: ".v", asm: ".s",
  latex: ".tex .cls .sty", php: ".php .inc", ini: ".cfg .conf", pascal: ".pp", xml: ".svg .plist", scheme: ".ss",
  docker: "dockerfile .dockerfile", make: "makefile", dotenv: ".env", jsonc: "tsconfig.json jsconfig.json",
  "git-commit": "commit_editmsg merge_msg", "git-rebase": "git-rebase-todo",
  groovy: ".gradle", text: ".txt .pro .tmpl .tpl",
};

/**
 * @typedef {{ name: string, tmScope: string, group?: string }
 *   & Partial<Record<"aliases" | "extensions" | "filenames", readonly string[]>>} Known
 */

/**
 * Extensions with their dot and whole names, in lower case, by id. Each is given to one language.
 * @param {{ id: string, name: string, aliases?: string[], scope: string | undefined }[]} languages
 */
export function filesOfLanguages(languages) {
  /** @param {string | undefined} wanted */
  const named = (wanted) => languages.find(({ id, name, aliases = [] }) => {
    return [id, name.toLowerCase(), ...aliases].includes(wanted?.toLowerCase() ?? "");
  });
  const known = /** @type {Known[]} */ (Object.values(linguist)).flatMap((each) => {
    const language = named(each.name) ?? languages.find(({ scope }) => scope === each.tmScope)
      ?? each.aliases?.map(named).find(Boolean) ?? named(each.group);
    return language ? [{ id: language.id, extensions: each.extensions ?? [], names: each.filenames ?? [] }] : [];
  });
  /** @type {(id: string, files: readonly string[]) => [file: string, id: string][]} */
  const claims = (id, files) => files.map((file) => [file.toLowerCase(), id]);
  // A later claim wins: a language's first extension over another's second, and its own name or alias over both.
  const owners = new Map([
    ...known.flatMap(({ id, extensions, names }) => claims(id, [...extensions, ...names])),
    ...known.flatMap(({ id, extensions }) => claims(id, extensions.slice(0, 1))),
    ...languages.flatMap(({ id, aliases = [] }) => claims(id, [id, ...aliases].map((name) => `.${name}`)))
      .filter(([file]) => /^\.\w+$/.test(file)),
    ...Object.entries(CHOICES).flatMap(([id, files]) => claims(id, files.split(" "))),
  ]);
  /** @type {Map<string, string[]>} */
  const files = new Map();
  for (const [file, id] of owners) files.set(id, [...files.get(id) ?? [], file]);
  return files;
}
