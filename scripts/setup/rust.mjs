// Finds or installs a Rust that compiles to wasm: rustup's target where it can be had, otherwise Debian's compiler,
// which has no such target. With that one, and for every release, the standard library is built from source.

import { existsSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { ask, Failure, findOnPath, run, say } from "../lib/command.mjs";
import { CARGO_TARGET } from "../lib/paths.mjs";
import { hasApt, installDebianPackages } from "./apt.mjs";
import { INLINING } from "./inlining.mjs";

export const WASM_TARGET = "wasm32-unknown-unknown";

/** Nothing reads a panic's message in wasm. A standard library that is built from source can leave them all out. */
const BARE_PANICS = ["-Zunstable-options", "-Cpanic=immediate-abort"];
/** Above all, one small sort for each type of element in place of a large one. */
const SMALL_LIBRARY = "-Zbuild-std-features=optimize_for_size";

const DEBIAN_LINKER = "/usr/bin/wasm-ld-22";
/** Each package, and a file that shows it is installed. */
const DEBIAN_PACKAGES = {
  "rustc-web": "/usr/bin/rustc",
  "rust-web-src": "/usr/lib/rustlib/src/rust/library",
  "cargo-web": "/usr/bin/cargo",
  "rust-web-clippy": "/usr/bin/cargo-clippy",
  "rustfmt-web": "/usr/bin/cargo-fmt",
  "lld-22": DEBIAN_LINKER,
  // Links build scripts and procedural macros.
  gcc: "/usr/bin/cc",
  "libc6-dev": "/usr/include/stdio.h",
};

/**
 * Runs a cargo command for this machine.
 * @param {string[]} args
 */
export function cargo(args) {
  run("cargo", args, { CARGO_TARGET_DIR: CARGO_TARGET });
}

/**
 * Runs a cargo command for wasm.
 * @param {"build" | "rustc" | "clippy"} command
 * @param {string[]} args
 */
export function cargoForWasm(command, args) {
  const [hasTarget, isRelease] = [hasWasmTarget(), args.includes("release")];
  const buildsLibrary = !hasTarget || (isRelease && hasLibrarySource());
  const isSmall = buildsLibrary && isRelease;
  const library = [...buildsLibrary ? ["-Zbuild-std=std,panic_abort"] : [], ...isSmall ? [SMALL_LIBRARY] : []];
  const all = [command, "--target", WASM_TARGET, ...library, ...args];
  const flags = [...isSmall ? BARE_PANICS : [], ...isRelease ? INLINING : []];
  const environment = {
    ...wasmEnvironment(hasTarget ? "rustc" : "/usr/bin/rustc", flags),
    // Only for the -Z options: the source stays on stable Rust.
    ...buildsLibrary && { RUSTC_BOOTSTRAP: "1" },
  };
  if (hasTarget) return run("cargo", all, environment);
  // Asked for a subcommand, cargo would look among rustup's first.
  run(command === "clippy" ? "/usr/bin/cargo-clippy" : "/usr/bin/cargo", all, {
    ...environment,
    PATH: `/usr/bin${delimiter}${process.env.PATH}`,
    CARGO: "/usr/bin/cargo",
    RUSTC: "/usr/bin/rustc",
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: DEBIAN_LINKER,
  });
}

/** Tells apart the compilers that `cargoForWasm` may use. */
export function wasmCompiler() {
  return `${ask(hasWasmTarget() ? "rustc" : "/usr/bin/rustc", ["--version"])} ${hasLibrarySource()}`;
}

export function ensureWasmToolchain() {
  if (!hasWasmTarget() && Object.values(DEBIAN_PACKAGES).every(existsSync)) return;
  const addTarget = ["target", "add", WASM_TARGET];
  if (!hasWasmTarget()) tryRustup(addTarget);
  if (hasWasmTarget()) {
    if (!hasLibrarySource()) tryRustup(["component", "add", "rust-src"]);
    if (!hasLibrarySource()) say("Without the standard library's source, a release is some 40 KB over its limit");
    return;
  }
  const advice = `Install Rust with rustup (https://rustup.rs), then run:\n\n  rustup ${addTarget.join(" ")}\n`;
  if (!hasApt()) throw new Failure(`Rust's wasm target is missing. ${advice}`);
  try {
    installDebianPackages(Object.keys(DEBIAN_PACKAGES), "to compile Rust to wasm on Debian 12");
  } catch (error) {
    throw error instanceof Failure ? new Failure(`${error.message}\nOr, on any system: ${advice}`) : error;
  }
}

/** @param {"clippy" | "rustfmt"} component */
export function ensureRustComponent(component) {
  if (ask("cargo", [component === "rustfmt" ? "fmt" : component, "--version"]) !== undefined) return;
  if (findOnPath("rustup")) run("rustup", ["component", "add", component]);
  else installDebianPackages([component === "rustfmt" ? "rustfmt-web" : "rust-web-clippy"], "to check the Rust code");
}

/** @param {string[]} args */
function tryRustup(args) {
  if (!findOnPath("rustup")) return;
  say(`Running rustup ${args.join(" ")}`);
  if (ask("rustup", args) === undefined) say("rustup could not do that");
}

function hasLibrarySource() {
  return existsSync(join(ask("rustc", ["--print", "sysroot"]) ?? "", "lib/rustlib/src/rust/library"));
}

function hasWasmTarget() {
  const libraries = ask("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]);
  return libraries !== undefined && existsSync(libraries);
}

/**
 * @param {string} rustc
 * @param {string[]} flags
 */
function wasmEnvironment(rustc, flags = []) {
  // Panics name source files. The workspace's are relative already; the others would tell where this was built.
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const standardLibrary = join(ask(rustc, ["--print", "sysroot"]) ?? "", "lib/rustlib/src/rust");
  const remaps = Object.entries({ cargo: cargoHome, rust: standardLibrary }).flatMap(([name, folder]) =>
    [folder, existsSync(folder) ? realpathSync(folder) : folder].map((path) => `--remap-path-prefix=${path}=${name}`),
  );
  return {
    CARGO_TARGET_DIR: CARGO_TARGET,
    CARGO_ENCODED_RUSTFLAGS: ["-Ctarget-feature=+simd128", ...flags, ...new Set(remaps)].join("\x1f"),
  };
}
