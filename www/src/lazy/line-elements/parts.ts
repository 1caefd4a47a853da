import type { Lifetime } from "../../base/lifetime.js";
import type { Gate } from "../../bridge/gate.js";
import type { Handle } from "../../bridge/handles.js";
import type { Events } from "../../model/events.js";
import type { RedisplayCallbacks } from "../../model/redisplay.js";
import type { Updates } from "../../model/updates.js";
import type { Workspace } from "../../model/workspace.js";
import type { Scheduler } from "../../view/scheduler.js";
import type { Views } from "../../view/views.js";

export interface LineElementParts {
  page: typeof window;
  gate: Gate;
  lifetime: Lifetime;
  events: Events;
  workspace: Workspace;
  updates: Updates;
  callbacks: RedisplayCallbacks;
  scheduler: Scheduler;
  views: Views;
  /** The editor's text area. */
  field: HTMLElement;
  focus: () => void;
  /** That of the main bundle, which has the table. */
  valueOf: (handle: Handle) => unknown;
}
