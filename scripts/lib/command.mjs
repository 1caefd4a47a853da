// Running other programs, and reporting to the person who ran the script.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { ROOT } from "./paths.mjs";

/** A failure whose message says all there is to say, so it is shown with no stack. */
export class Failure extends Error {}

/** `npm pack` runs `prepare`, and its own output is often read by a program. */
const output = process.env.npm_lifecycle_event === "prepare" ? process.stderr : process.stdout;

/** @param {string} line */
export function say(line) {
  output.write(`${line}\n`);
}

/**
 * Runs a program in the project's root with its output shown, and throws a Failure unless it succeeds.
 * @param {string} program
 * @param {string[]} args
 * @param {Record<string, string>} [env] Added to this process's environment.
 */
export function run(program, args, env = {}) {
  const { status, error } = spawnSync(program, args, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    stdio: ["ignore", output, "inherit"],
  });
  if (status !== 0) throw new Failure(`Failed: ${[program, ...args].join(" ")}${error ? ` (${error.message})` : ""}`);
}

/**
 * What a program prints, or undefined if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 */
export function ask(program, args) {
  const { status, stdout } = spawnSync(program, args, { cwd: ROOT, encoding: "utf8", maxBuffer: Infinity });
  return status === 0 ? stdout.trim() : undefined;
}

/** @param {string} program */
export function findOnPath(program) {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return folders.map((folder) => join(folder, program)).find(existsSync);
}

/**
 * Runs the body of a script.
 * @param {() => void | Promise<void>} body
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    const isBadOption = error instanceof Error && "code" in error && String(error.code).startsWith("ERR_PARSE_ARGS");
    console.error(error instanceof Failure || isBadOption ? `\n${error.message}` : error);
    process.exitCode = 1;
  }
}
