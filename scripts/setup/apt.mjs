import { Failure, findOnPath, run, say } from "../lib/command.mjs";

export const hasApt = () => findOnPath("apt-get") !== undefined;

/**
 * Installs Debian packages when run as root, and otherwise fails with the command that does.
 * @param {string[]} packages
 * @param {string} purpose Completes "... are needed".
 */
export function installDebianPackages(packages, purpose) {
  const install = ["install", "--yes", "--no-install-recommends", ...packages];
  if (!hasApt() || process.getuid?.() !== 0) {
    throw new Failure(
      `Some system packages are needed ${purpose}. ${hasApt() ? "Install them" : "On Debian, they are installed"} ` +
        `with:\n\n  sudo apt-get update && sudo apt-get ${install.join(" ")}\n`,
    );
  }
  say(`Installing ${packages.join(", ")}`);
  run("apt-get", ["update"]);
  run("apt-get", ["-o", "DPkg::Lock::Timeout=300", ...install], { DEBIAN_FRONTEND: "noninteractive" });
}
