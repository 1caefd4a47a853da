import { whenLoaded } from "../base/loading.js";
import type { FrameState } from "../model/states.js";
import type { FramePanel } from "../view/frame-panel.js";

/** Title bars are loaded when the first floating frame needs one. */
export function loadTitleBar(frame: FrameState, panel: FramePanel, height: number): Promise<void> {
  return whenLoaded(frame.lifetime, import("../lazy/title-bar/index.js"), (part) => {
    part.addTitleBar(frame, panel, height);
  });
}
