// An ESLint rule for what each folder of the shim may import. Types count, and so does loading on first use.

import { dirname, join, relative, sep } from "node:path";
import { ROOT } from "../lib/paths.mjs";

const SOURCE = join(ROOT, "www/src");

/** Each imports only itself and those before it. */
const FLOORS = ["base", "types", "bridge", "model", "view", "input", "api", "features", "app", "index"];
/** The generated glue of the core. */
const CORE = "#core";

/** @param {string} file From the shim's root, without an extension. */
function floorOf(file) {
  const [folder = ""] = file.split("/");
  return FLOORS.indexOf(file === CORE ? "bridge" : folder === "lazy" ? "features" : folder);
}

/**
 * The rule that an import breaks, if any. Both files are from the shim's root, without an extension.
 * @param {string} from
 * @param {string} to
 */
function brokenRule(from, to) {
  const isEntryOfExtra = /^extras\/[^/]+\/index$/.test(to);
  if (from.startsWith("extras/")) {
    const isOwn = to.startsWith(`extras/${from.split("/")[1]}/`);
    return isOwn || isEntryOfExtra || to === "index" || to === "kit/index" ? undefined : "extra";
  }
  if (from.startsWith("kit/")) return /^(base|types|kit)\/|^api\/classes$/.test(to) ? undefined : "kit";

  const floor = floorOf(from);
  if (floor < 0) return "unknown";
  if (to.startsWith("kit/")) return floor >= floorOf("features") ? undefined : "floor";
  if (isEntryOfExtra) return floor >= floorOf("app") ? undefined : "floor";
  return floorOf(to) >= 0 && floorOf(to) <= floor ? undefined : "floor";
}

/** @param {string} path */
function nameOf(path) {
  return relative(SOURCE, path).replaceAll(sep, "/").replace(/(\.d)?\.[jt]s$/, "");
}

/** @type {import("eslint").Rule.RuleModule} */
export const floors = {
  meta: {
    type: "problem",
    messages: {
      floor: `{{from}} may not import {{to}}. A floor imports only those before it: ${FLOORS.join(", ")}.`,
      kit: "The kit may not import {{to}}, but only base/, types/ and api/classes.js.",
      extra: "An extra may not import {{to}}, but only what a page can: the package's entries and other packages.",
      unknown: "{{from}} is on no floor.",
    },
  },
  create(context) {
    /** @param {import("eslint").Rule.Node & { source?: unknown }} node */
    const check = (node) => {
      const specifier = /** @type {{ value?: unknown } | null | undefined} */ (node.source)?.value;
      if (typeof specifier !== "string" || !(specifier.startsWith(".") || specifier === CORE)) return;
      const from = nameOf(context.filename);
      const to = specifier === CORE ? CORE : nameOf(join(dirname(context.filename), specifier));
      const messageId = brokenRule(from, to);
      if (messageId) context.report({ node, messageId, data: { from, to } });
    };
    return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType": check };
  },
};
