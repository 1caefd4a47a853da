// Finds or installs a Rust that compiles to wasm: rustup's target where it can be had, otherwise Debian's compiler,
// which has no such target and builds the standard library from source.

import { existsSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { ask, Failure, findOnPath, run, say } from "../lib/command.mjs";
import { CARGO_TARGET } from "../lib/paths.mjs";
import { hasApt, installDebianPackages } from "./apt.mjs";

export const WASM_TARGET = "wasm32-unknown-unknown";

/** Nothing reads a panic's message in wasm. A standard library that is built from source can leave them all out. */
const BARE_PANICS = ["-Zunstable-options", "-Cpanic=immediate-abort"];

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
 * @param {"build" | "clippy"} command
 * @param {string[]} args
 */
export function cargoForWasm(command, args) {
  const common = [command, "--target", WASM_TARGET];
  if (hasWasmTarget()) return run("cargo", [...common, ...args], wasmEnvironment("rustc"));
  // Asked for a subcommand, cargo would look among rustup's first.
  const program = command === "clippy" ? "/usr/bin/cargo-clippy" : "/usr/bin/cargo";
  run(program, [...common, "-Zbuild-std=std,panic_abort", ...args], {
    ...wasmEnvironment("/usr/bin/rustc", args.includes("release") ? BARE_PANICS : []),
    PATH: `/usr/bin${delimiter}${process.env.PATH}`,
    CARGO: "/usr/bin/cargo",
    RUSTC: "/usr/bin/rustc",
    // Only for the -Z options: the source stays on stable Rust.
    RUSTC_BOOTSTRAP: "1",
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: DEBIAN_LINKER,
  });
}

export function ensureWasmToolchain() {
  if (hasWasmTarget() || Object.values(DEBIAN_PACKAGES).every(existsSync)) return;
  const addTarget = ["target", "add", WASM_TARGET];
  if (findOnPath("rustup")) {
    say(`Running rustup ${addTarget.join(" ")}`);
    if (ask("rustup", addTarget) !== undefined && hasWasmTarget()) return;
    say("rustup could not add the target");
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
