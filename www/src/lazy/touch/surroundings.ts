import type { Gate } from "../../bridge/gate.js";
import type { Commands } from "../../input/commands.js";
import type { Events } from "../../model/events.js";
import type { RedisplayCallbacks } from "../../model/redisplay.js";
import type { Updates } from "../../model/updates.js";
import type { Workspace } from "../../model/workspace.js";
import type { Scheduler } from "../../view/scheduler.js";
import type { WindowView } from "../../view/window-view.js";

/** What the main bundle gives for one window. */
export interface Surroundings {
  gate: Gate;
  events: Events;
  workspace: Workspace;
  updates: Updates;
  callbacks: RedisplayCallbacks;
  scheduler: Scheduler;
  view: WindowView;
  commands: Commands;
  /** Ends a composition, and takes the focus. */
  press: () => void;
}
