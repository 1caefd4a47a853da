import type { Commands } from "../../input/commands.js";
import type { Context } from "../../model/context.js";
import type { WindowView } from "../../view/window-view.js";

/** What the main bundle gives for one window. */
export interface Surroundings {
  context: Context;
  view: WindowView;
  commands: Commands;
  /** Ends a composition, and takes the focus. */
  press: () => void;
}
