/**
 * Runs tasks side by side, each once those that it needs have passed. Resolves with the names of those that passed.
 * @param {Map<string, { needs: string[] }>} tasks Earlier ones start first.
 * @param {number} lanes How many run at once.
 * @param {(name: string) => Promise<boolean>} start Resolves with whether the task passed.
 */
export async function schedule(tasks, lanes, start) {
  const waiting = new Map(tasks);
  /** @type {Set<Promise<void>>} */
  const running = new Set();
  /** @type {Set<string>} */
  const passed = new Set();
  for (;;) {
    for (const [name, { needs }] of waiting) {
      if (running.size === lanes || !needs.every((need) => passed.has(need))) continue;
      waiting.delete(name);
      const task = start(name).then((hasPassed) => {
        if (hasPassed) passed.add(name);
        running.delete(task);
      });
      running.add(task);
    }
    if (running.size === 0) return passed;
    await Promise.race(running);
  }
}
