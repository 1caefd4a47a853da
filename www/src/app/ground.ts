import { Lifetime } from "../base/lifetime.js";
import { Gate } from "../bridge/gate.js";
import { Events } from "../model/events.js";
import { Scheduler } from "../view/scheduler.js";

/** What an editor has from its first moment, before its fonts have come. */
export function buildGround(page: typeof window, memory: WebAssembly.Memory, text: string) {
  const events = new Events();
  const lifetime = new Lifetime((error) => events.emit("error", { error }));
  const gate = new Gate(memory, text, (error) => {
    lifetime.end();
    events.emit("error", { error });
  });
  const scheduler = new Scheduler(page, lifetime);
  /** A crash only ends the lifetime. These are for what stays after that, such as the text on the screen. */
  const onDestroy: (() => void)[] = [];
  const destroy = () => {
    lifetime.end();
    events.clear();
    for (const cleanup of onDestroy) cleanup();
    gate.close();
  };
  return { page, events, lifetime, gate, scheduler, onDestroy, destroy };
}

export type Ground = ReturnType<typeof buildGround>;
