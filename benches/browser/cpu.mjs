// CPU time and resident memory of the processes that make a frame: the renderers and the GPU (viz) process.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

async function processes(browserSession) {
  const { processInfo } = await browserSession.send("SystemInfo.getProcessInfo");
  return processInfo.filter(({ type }) => type === "renderer" || type === "GPU");
}

function unlessExited(read, fallback) {
  try {
    return read();
  } catch {
    return fallback;
  }
}

/** Returns a clock, in ms, that runs while any of their threads does. */
export async function cpuClock(browserSession) {
  if (!existsSync("/proc/self/schedstat")) {
    return async () => (await processes(browserSession)).reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0);
  }
  const pids = (await processes(browserSession)).map(({ id }) => id);
  const threads = new Map();
  return async () => {
    for (const pid of pids) {
      for (const tid of unlessExited(() => readdirSync(`/proc/${pid}/task`), [])) {
        const nanoseconds = () => parseInt(readFileSync(`/proc/${pid}/task/${tid}/schedstat`, "latin1"));
        unlessExited(() => threads.set(tid, nanoseconds() / 1e6));
      }
    }
    return [...threads.values()].reduce((sum, ms) => sum + ms, 0);
  };
}

export async function untilQuiet(clock, limitMs) {
  for (const deadline = Date.now() + limitMs; Date.now() < deadline;) {
    const before = await clock();
    await sleep(50);
    if (await clock() - before < 2) return;
  }
}

/** Each renderer's RSS in MB, by pid. */
export async function residentMemory(browserSession) {
  const kibibytes = (pid) => Number(existsSync("/proc/self/status")
    ? readFileSync(`/proc/${pid}/status`, "latin1").match(/VmRSS:\s*(\d+)/)[1]
    : execFileSync("ps", ["-o", "rss=", "-p", String(pid)]));
  const renderers = (await processes(browserSession)).filter(({ type }) => type === "renderer");
  return new Map(renderers.map(({ id }) => [id, unlessExited(() => kibibytes(id), 0) * 1024 / 1e6]));
}

/** That of the renderer which grew most between two readings of `residentMemory`. */
export function memoryGrowth(before, after) {
  return Math.max(...[...before].map(([pid, resident]) => (after.get(pid) ?? 0) - resident));
}
