// Makes the API reference from the declarations that the package ships, and puts it in the playground.

import { cpSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { cached } from "../lib/cache.mjs";
import { Failure } from "../lib/command.mjs";
import { BUILD, DIST, PLAYGROUND, ROOT } from "../lib/paths.mjs";

const PAGES = join(BUILD, "reference");
const MANIFEST = join(ROOT, "package.json");
const COMPILER_OPTIONS = { strict: true, lib: ["lib.es2023.d.ts", "lib.dom.d.ts"], types: [] };

/** Call it after the declarations and the playground have been built. */
export async function buildReference() {
  await cached("reference", { inputs: [join(DIST, "types"), MANIFEST], outputs: [PAGES] }, writePages);
  cpSync(PAGES, join(PLAYGROUND, "reference"), { recursive: true });
}

/** The name by which each module is imported, by its file of declarations. */
function modules() {
  /** @type {{ name: string, exports: Record<string, { types?: string }> }} */
  const { name, exports } = JSON.parse(readFileSync(MANIFEST, "utf8"));
  return new Map(Object.entries(exports).flatMap(([path, { types }]) => {
    return types ? [[join(ROOT, types), path === "." ? name : `${name}/${basename(path)}`]] : [];
  }));
}

async function writePages() {
  const { Application, Converter, ReflectionKind } = await import("typedoc");
  const names = modules();
  const app = await Application.bootstrap({
    name: "glyphrow",
    entryPoints: [...names.keys()],
    readme: "none",
    // Leaves out the hundreds of members that come from the DOM and from other packages.
    excludeExternals: true,
    externalPattern: ["**/node_modules/**"],
    disableSources: true,
    hideGenerator: true,
    skipErrorChecking: true,
    highlightLanguages: ["typescript", "javascript", "html", "css"],
    logLevel: "Warn",
  }, []);
  app.options.setCompilerOptions([...names.keys()], COMPILER_OPTIONS, undefined);
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const file = context.getSymbolFromReflection(reflection)?.valueDeclaration?.getSourceFile().fileName;
    reflection.name = names.get(file ?? "") ?? reflection.name;
  });
  const project = await app.convert();
  if (project) await app.generateDocs(project, PAGES);
  if (!project || app.logger.hasErrors()) throw new Failure("The API reference could not be made.");
}
