// Builds the parts of one editor, floor by floor, and gives each what it needs. Nothing else knows them all.
//
// Order matters twice: listeners on one element are called in the order in which their parts are built, and a keymap
// wins over those that were added before it.

import { WholeBuffer } from "../api/buffer/index.js";
import { EditorObject } from "../api/editor.js";
import { FrameObject } from "../api/frame.js";
import { OverlayObject } from "../api/overlay.js";
import { WindowObject } from "../api/window.js";
import { valueOf } from "../bridge/handles.js";
import { Marshaller } from "../bridge/marshal.js";
import { defineAlignCommands } from "../features/align-commands.js";
import { defineFindCommands } from "../features/find-commands.js";
import { ImagesObject } from "../features/images/images.js";
import { ImageLoader } from "../features/images/loader.js";
import { logImageWarning } from "../features/images/warning.js";
import { LineElementLoader } from "../features/line-elements.js";
import { Ringer } from "../features/messages/bell.js";
import { startMessages } from "../features/messages/start.js";
import { showPlaceholders } from "../features/placeholder.js";
import { loadTitleBar } from "../features/title-bars.js";
import { Help } from "../features/tooltips/help.js";
import { listenToTouch } from "../features/touch.js";
import { Input } from "../input/input.js";
import { defineWindowCommands } from "../input/window-commands.js";
import { Edits } from "../model/edits/edits.js";
import { Hooks } from "../model/edits/hooks.js";
import { reindent } from "../model/edits/indentation.js";
import { Overlays } from "../model/overlays.js";
import { RedisplayCallbacks } from "../model/redisplay.js";
import type { Makers } from "../model/states.js";
import { Tiling } from "../model/tiling.js";
import { Updates } from "../model/updates.js";
import { Versions } from "../model/versions/versions.js";
import { Workspace } from "../model/workspace.js";
import type { Editor } from "../types/editor.js";
import { Announcer } from "../view/announcer.js";
import { AutoHeight } from "../view/auto-height.js";
import { BufferDisplay } from "../view/display-buffer.js";
import { EchoArea, type EchoAreaMode } from "../view/echo-area.js";
import { followExposure } from "../view/exposure.js";
import { HostFont } from "../view/fonts/host-font.js";
import type { FontLoader } from "../view/fonts/loader.js";
import type { FrameBox } from "../view/frame-box.js";
import { FrameViews } from "../view/frame-views.js";
import { ThemeChoice } from "../view/theme.js";
import { Views } from "../view/views.js";
import type { Ground } from "./ground.js";

interface Placement {
  host: HTMLElement;
  label: string;
  echoArea: EchoAreaMode;
}

interface Assembled {
  editor: Editor;
  /** The first frame's, which is not in the page yet. */
  box: FrameBox;
  hostFont: HostFont;
}

export function assemble(ground: Ground, fonts: FontLoader, placement: Placement): Assembled {
  const { page, gate, lifetime, events, scheduler, destroy } = ground;

  // The model. Its makers are first called once all that they name has been built.
  const makers: Makers = {
    buffer: (state) => {
      const parts = { gate, lifetime, marshaller, workspace, updates, edits, tiling };
      return new WholeBuffer({ ...parts, needLineElements: () => lineElements.load() }, state);
    },
    window: (state) => {
      const parts = { gate, events, marshaller, workspace, updates, edits, tiling, callbacks, frameViews };
      return new WindowObject(parts, state);
    },
    frame: (state) => new FrameObject({ gate, workspace, tiling, frameViews, focus }, state),
    versions: ({ id }) => new Versions({ gate, lifetime }, id),
    overlays: (state) => {
      return new Overlays({ gate, marshaller, updates, makeOverlay: (home, id) => new OverlayObject(home, id) }, state);
    },
  };
  const marshaller = new Marshaller();
  const workspace = new Workspace(makers, lifetime, gate.call((core) => core.first_buffer()), { host: placement.host });
  const hooks = new Hooks({ gate, lifetime, marshaller });
  const updates = new Updates({ gate, events, workspace, hooks, repaints: scheduler });
  const edits = new Edits({ gate, lifetime, marshaller, hooks, updates });
  const tiling = new Tiling({ gate, events, workspace, updates, repaints: scheduler });
  const callbacks = new RedisplayCallbacks({ gate, lifetime, events, marshaller });

  // The view.
  const frameViews = new FrameViews({ gate, workspace, updates, tiling, scheduler, addTitleBar: loadTitleBar });
  const { box } = frameViews.first;
  ground.onDestroy.push(() => box.remove());
  const announcer = new Announcer(box.frame.element);
  const theme = new ThemeChoice({ gate, lifetime, updates, scheduler, box });
  const views = new Views({ gate, lifetime, workspace, updates, tiling, scheduler, frameViews });
  const echoArea = new EchoArea({ gate, workspace, updates, views, box }, placement.echoArea);
  const display = new BufferDisplay({ gate, events, marshaller, workspace, tiling, frameViews });

  // Input.
  const input = new Input({
    page, gate, lifetime, events, marshaller, workspace, updates, edits, tiling, callbacks, scheduler, frameViews,
    views,
  }, placement.label);
  const { commands, keyboard, fieldElement: field } = input;
  const focus = () => input.focus();
  defineWindowCommands({ workspace, tiling, announcer, commands, keyboard });

  // Features.
  const press = () => input.press(false);
  views.eachWindow((view) => {
    listenToTouch({ gate, events, workspace, updates, callbacks, scheduler, view, commands, press });
  });
  const { messages, echo } = startMessages({
    page, gate, lifetime, events, marshaller, workspace, tiling, views, echoArea, announcer,
  }, keyboard, field);
  const help = new Help({ page, gate, lifetime, marshaller, updates, callbacks, views, announcer, echo }, field);
  commands.define("showHelp", () => help.showAtCaret());
  keyboard.addKeymap({ F1: "showHelp" });
  const ringer = new Ringer({ gate, lifetime, views });
  const images = new ImageLoader({
    page, gate, lifetime, events, marshaller, workspace, updates, callbacks, scheduler, frameViews, views, help, field,
    focus, logWarning,
  });
  const lineElements = new LineElementLoader({
    page, gate, lifetime, events, workspace, updates, callbacks, scheduler, views, field, focus, valueOf,
  });
  commands.define("focusGutter", () => lineElements.part?.focusGutter() ?? false);
  keyboard.addKeymap({ "Alt+F10": "focusGutter" });
  const hostFont = new HostFont({ lifetime, workspace, updates, callbacks, box });
  const autoHeight = new AutoHeight({ gate, workspace, callbacks, scheduler, box });
  followExposure({ lifetime, updates, callbacks, box });
  showPlaceholders(workspace, callbacks, field);
  commands.define("reindent", () => reindent({ gate, edits }, workspace.selectedWindow));

  // The API, and the features that are built on it.
  const ending = new AbortController();
  lifetime.onEnd(() => ending.abort());
  const editor = new EditorObject({
    gate, events, marshaller, workspace, updates, edits, tiling, scheduler, views, announcer, theme, autoHeight,
    display, input, messages, tooltips: help.options, images: new ImagesObject(images), ringer, signal: ending.signal,
    fonts, hostFont, whenIdle, destroy,
  });
  defineFindCommands(editor, lifetime, views);
  defineAlignCommands(editor, { gate, lifetime, marshaller, workspace, edits, views });

  scheduler.prepare = () => callbacks.prepare(() => views.staleWindows(), scheduler);
  scheduler.paint = () => {
    input.follow(views.paint());
    fonts.loadWanted();
    images.follow();
    lineElements.part?.follow();
    if (callbacks.isBehind) scheduler.request();
    updates.collectWindowEvents();
    events.flush();
  };
  return { editor, box, hostFont };

  async function whenIdle(): Promise<void> {
    for (;;) {
      lifetime.run(() => views.redisplay());
      const others: unknown[] = [];
      lifetime.run(() => events.deliverNow("beforeIdle", { waitUntil: (work) => void others.push(work) }));
      if (callbacks.isBehind && !lifetime.ended) await new Promise((resume) => setTimeout(resume));
      else if (!fonts.isLoading && !images.isLoading && !lineElements.loading && others.length === 0) break;
      await Promise.allSettled([fonts.settled(), lineElements.loading, ...images.pending, ...others]);
    }
    for (const { panel } of frameViews.live) await panel?.ready;
  }

  async function logWarning(message: string): Promise<void> {
    // If this cannot be had either, the "error" event has still told the page.
    const extra = await import("../extras/warnings/index.js").catch(() => undefined);
    if (extra) lifetime.run(() => logImageWarning(workspace, tiling, extra.getWarnings(editor), message));
  }
}
