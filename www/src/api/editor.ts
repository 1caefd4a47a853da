import { check, checkCharacter, checkName, checkNumbers, checkObject, plainCopy } from "../base/check.js";
import { nested } from "../base/nesting.js";
import type { Gate } from "../bridge/gate.js";
import type { Marshaller } from "../bridge/marshal.js";
import type { Input } from "../input/input.js";
import type { Edits } from "../model/edits/edits.js";
import type { Events } from "../model/events.js";
import { splitSettings } from "../model/settings.js";
import type { Tiling } from "../model/tiling.js";
import type { Updates } from "../model/updates.js";
import type { Workspace } from "../model/workspace.js";
import type { TextBuffer } from "../types/buffer.js";
import type { CopyHook, PasteHook } from "../types/clipboard.js";
import type { ActionName, DisplayAction, DisplayRule } from "../types/display-actions.js";
import type { EditFilter, Editor } from "../types/editor.js";
import type { EditorEvents } from "../types/events.js";
import type { FaceAttributes, FontName, FontQuery, FontSelection } from "../types/faces.js";
import type { EditorFrame, FrameParameters } from "../types/frame.js";
import type { Command, CommandWrapper, Keymap, KeymapPrecedence } from "../types/keymaps.js";
import type { Bell, Messages } from "../types/messages.js";
import type { HeightLimits, Theme } from "../types/options.js";
import type { EditorImages, FringeBitmap } from "../types/pictures.js";
import type { RichText } from "../types/properties.js";
import type { Settings } from "../types/settings.js";
import type { Tooltips } from "../types/tooltips.js";
import type { EditorWindow } from "../types/window.js";
import type { Announcer } from "../view/announcer.js";
import type { AutoHeight } from "../view/auto-height.js";
import type { BufferDisplay } from "../view/display-buffer.js";
import { fontTest } from "../view/fonts/query.js";
import { selectionForCore } from "../view/fonts/selection.js";
import { checkedParameters } from "../view/frame-parameters.js";
import type { HostFont } from "../view/fonts/host-font.js";
import type { Scheduler } from "../view/scheduler.js";
import type { ThemeChoice } from "../view/theme.js";
import type { Views } from "../view/views.js";

/** The core's. */
const DEFAULT_FONT_SIZE = 14;

interface EditorParts {
  gate: Gate;
  events: Events;
  marshaller: Marshaller;
  workspace: Workspace;
  updates: Updates;
  edits: Edits;
  tiling: Tiling;
  scheduler: Scheduler;
  views: Views;
  announcer: Announcer;
  theme: ThemeChoice;
  autoHeight: AutoHeight;
  hostFont: HostFont;
  display: BufferDisplay;
  input: Input;
  messages: Messages;
  tooltips: Tooltips;
  images: EditorImages;
  ringer: { bell: Bell; ring(): void };
  signal: AbortSignal;
  fonts: { share(): Promise<void> };
  whenIdle: () => Promise<void>;
  destroy: () => void;
}

export class EditorObject implements Editor {
  readonly messages: Messages;
  readonly tooltips: Tooltips;
  readonly images: EditorImages;
  readonly #parts: EditorParts;
  #fontSize = DEFAULT_FONT_SIZE;
  #fontSelection: FontSelection = {};

  constructor(parts: EditorParts) {
    this.#parts = parts;
    this.messages = parts.messages;
    this.tooltips = parts.tooltips;
    this.images = parts.images;
  }

  get value(): string {
    return this.buffer.text;
  }

  set value(value: string) {
    check("string", "value", value);
    this.buffer.setText(value);
  }

  get theme(): Theme {
    return this.#parts.theme.get();
  }

  set theme(theme: Theme) {
    this.#parts.theme.set(theme);
  }

  get autoHeight(): HeightLimits | null {
    return this.#parts.autoHeight.get();
  }

  set autoHeight(limits: HeightLimits | null) {
    this.#parts.autoHeight.set(limits);
  }

  get fontSize(): number {
    return this.#fontSize;
  }

  set fontSize(fontSize: number) {
    checkNumbers({ fontSize });
    this.#parts.updates.restyle((core) => core.set_font_size(fontSize));
    this.#fontSize = fontSize;
    this.#parts.hostFont.leaveOut("height");
  }

  get fontSelection(): FontSelection {
    return this.#fontSelection;
  }

  set fontSelection(fontSelection: FontSelection) {
    const forCore = selectionForCore(fontSelection);
    this.#parts.updates.restyle((core) => core.set_font_selection(forCore));
    this.#fontSelection = fontSelection;
  }

  get buffer(): TextBuffer {
    return this.#parts.workspace.firstBuffer.api;
  }

  get selectedWindow(): EditorWindow {
    return this.#parts.workspace.selectedWindow.api;
  }

  get signal(): AbortSignal {
    return this.#parts.signal;
  }

  get inputElement(): HTMLElement {
    return this.#parts.input.fieldElement;
  }

  reportError(error: unknown): void {
    this.#parts.events.emit("error", { error });
  }

  get selectedFrame(): EditorFrame {
    return this.#parts.workspace.selectedWindow.frame.api;
  }

  get frames(): EditorFrame[] {
    return this.#parts.workspace.frames.map(({ api }) => api);
  }

  get windows(): EditorWindow[] {
    return this.#parts.workspace.windows.map(({ api }) => api);
  }

  get buffers(): TextBuffer[] {
    return this.#parts.workspace.buffers.map(({ api }) => api);
  }

  createBuffer(name: string, text: RichText = ""): TextBuffer {
    return this.#parts.tiling.createBuffer(name, text).api;
  }

  getBuffer(name: string): TextBuffer | null {
    checkName("name", name);
    return this.#parts.workspace.bufferNamed(name)?.api ?? null;
  }

  displayBuffer(buffer: TextBuffer, action: DisplayAction = {}): EditorWindow | null {
    return nested("displayBuffer", () => this.#parts.display.display(buffer, action));
  }

  get displayBufferAlist(): DisplayRule[] {
    return this.#parts.display.rules;
  }

  set displayBufferAlist(rules: DisplayRule[]) {
    this.#parts.display.setRules(rules);
  }

  tryDisplayAction(name: ActionName, buffer: TextBuffer, alist: DisplayAction = {}): EditorWindow | null {
    checkName("name", name);
    checkObject("alist", alist);
    const state = this.#parts.workspace.bufferOf("buffer", buffer);
    return nested("tryDisplayAction", () => this.#parts.display.try(name, state, alist));
  }

  makeFrame(buffer: TextBuffer, parameters: FrameParameters = {}, parent?: EditorFrame): EditorFrame {
    const { workspace, tiling, events } = this.#parts;
    const { id } = workspace.bufferOf("buffer", buffer);
    const copy = checkedParameters(workspace, "parameters", parameters);
    const parentId = parent && workspace.frameOf("parent", parent).id;
    return events.hold(() => {
      return workspace.window(tiling.change((core) => core.make_frame(id, parentId), copy)).frame.api;
    });
  }

  setDefaults(settings: Partial<Settings>): void {
    const { marshaller, workspace, updates, scheduler } = this.#parts;
    const { given, forCore } = splitSettings(marshaller, settings);
    updates.update(workspace.selectedWindow.buffer, (core) => {
      core.set_defaults(forCore);
      Object.assign(workspace.defaults, given);
      if (given.fontificationFunctions) for (const { id } of workspace.buffers) core.refontify(id, 0, core.length(id));
      scheduler.request();
    });
  }

  getDefault<K extends keyof Settings>(name: K): Settings[K] {
    checkName("name", name);
    const { gate, workspace: { defaults } } = this.#parts;
    const given: Settings[K] | undefined = Object.hasOwn(defaults, name) ? defaults[name] : undefined;
    return gate.call((core) => given === undefined ? core.get_setting(undefined, name) : given);
  }

  defineFace(name: string, attributes: FaceAttributes | string): void {
    checkName("name", name);
    const copy = typeof attributes === "string" ? attributes : checkedFace(name, attributes);
    this.#parts.updates.restyle((core) => core.define_face(name, copy));
  }

  setFaceAttribute(name: string, attributes: FaceAttributes): void {
    const copy = checkedFace(name, attributes);
    this.#parts.updates.restyle((core) => core.set_face_attribute(name, copy));
  }

  resetFace(name: string): void {
    checkName("name", name);
    this.#parts.updates.restyle((core) => core.reset_face(name));
    this.#parts.theme.refresh();
  }

  faceList(): string[] {
    return [...new Set(this.#parts.gate.call((core) => core.face_names()))].sort();
  }

  faceAttributes(name: string, options: { inherit?: boolean } = {}): FaceAttributes | null {
    checkName("name", name);
    checkObject("options", options);
    const { inherit = false } = options;
    check("boolean", "options.inherit", inherit);
    return this.#parts.gate.call((core) => core.face_attributes(name, inherit));
  }

  listFonts(query: FontQuery = {}): FontName[] {
    const fits = fontTest(query);
    return this.#parts.gate.call((core) => core.declared_fonts()).filter(fits);
  }

  isCharDisplayable(character: string): boolean {
    checkCharacter("character", character);
    return this.#parts.gate.call((core) => core.is_displayable(character));
  }

  defineFringeBitmap(name: string, bitmap: FringeBitmap): void {
    checkName("name", name);
    checkObject("bitmap", bitmap);
    const copy = plainCopy("bitmap", bitmap);
    this.#parts.updates.restyle((core) => core.define_fringe_bitmap(name, copy));
  }

  destroyFringeBitmap(name: string): void {
    checkName("name", name);
    this.#parts.updates.restyle((core) => core.destroy_fringe_bitmap(name));
  }

  setFringeBitmapFace(name: string, face: string | null): void {
    checkName("name", name);
    if (face !== null) checkName("face", face);
    this.#parts.updates.restyle((core) => core.set_fringe_bitmap_face(name, face));
  }

  defineCommand(name: string, command: Command): () => void {
    this.#parts.gate.checkOpen();
    return this.#parts.input.commands.define(name, command);
  }

  wrapCommand(name: string, wrapper: CommandWrapper): () => void {
    this.#parts.gate.checkOpen();
    return this.#parts.input.commands.wrap(name, wrapper);
  }

  runCommand(name: string): boolean {
    this.#parts.gate.checkOpen();
    checkName("name", name);
    return this.#parts.input.commands.run(name, this.#parts.workspace.selectedWindow);
  }

  addKeymap(keymap: Keymap, options: { precedence?: KeymapPrecedence } = {}): () => void {
    this.#parts.gate.checkOpen();
    checkObject("options", options);
    return this.#parts.input.keyboard.addKeymap(keymap, options.precedence);
  }

  addEditFilter(filter: EditFilter): () => void {
    this.#parts.gate.checkOpen();
    return this.#parts.edits.addFilter(filter);
  }

  addCopyHook(hook: CopyHook): () => void {
    this.#parts.gate.checkOpen();
    return this.#parts.input.clipboardHooks.addCopyHook(hook);
  }

  addPasteHook(hook: PasteHook): () => void {
    this.#parts.gate.checkOpen();
    return this.#parts.input.clipboardHooks.addPasteHook(hook);
  }

  message(text: RichText | null): void {
    this.messages.show(text);
  }

  announce(text: string): void {
    this.#parts.gate.checkOpen();
    check("string", "text", text);
    this.#parts.announcer.announce(text);
  }

  get bell(): Bell {
    return this.#parts.ringer.bell;
  }

  set bell(bell: Bell) {
    this.#parts.ringer.bell = bell;
  }

  ding(): void {
    this.#parts.ringer.ring();
  }

  redisplay(): void {
    this.#parts.views.redisplay();
  }

  shareFonts(): Promise<void> {
    this.#parts.gate.checkOpen();
    return this.#parts.fonts.share();
  }

  whenIdle(): Promise<void> {
    return this.#parts.whenIdle();
  }

  focus(): void {
    this.#parts.gate.checkOpen();
    this.#parts.input.focus();
  }

  on<K extends keyof EditorEvents>(event: K, listener: (event: EditorEvents[K]) => void): () => void {
    this.#parts.gate.checkOpen();
    return this.#parts.events.on(event, listener);
  }

  destroy(): void {
    this.#parts.destroy();
  }
}

function checkedFace(name: string, attributes: FaceAttributes): FaceAttributes {
  checkName("name", name);
  checkObject("attributes", attributes);
  return plainCopy("attributes", attributes);
}
