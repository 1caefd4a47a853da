// Runs in the page. Hands the editor one callback that misbehaves, has it called, and checks what is left.

const TEXT = "one = (1)\n  three = 3\nfive";
const OWN_ERROR = new Error("the page's own");
/** More than any limit on calls that lead to each other. */
const MOST_CALLS = 3000;

const type = (text) => document.execCommand("insertText", false, text);
const press = ({ editor }, key) => {
  editor.inputElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));
};
const repaint = ({ view, editor }) => [view.forceUpdate(), editor.redisplay()];
const listener = (event, cause) => (scene, call) => [scene.editor.on(event, call), cause][1];
const setting = (name, cause, wrap = (call) => call) => (scene, call) => {
  scene.buffer.set({ [name]: wrap(call) });
  return cause;
};
const property = (props, cause) => ({ buffer }, call) => [buffer.makeOverlay(0, 3, props(call)), cause][1];
const action = (alist) => (_, call) => ({ editor, other }) => editor.displayBuffer(other, alist(call));
const output = (options) => (scene, call) => {
  const displays = Object.assign(scene.getTemporaryDisplays(scene.editor), options(call));
  return () => displays.output("out", (print) => print("text"));
};
const warning = (options, how = "warn") => (scene, call) => {
  const warnings = Object.assign(scene.getWarnings(scene.editor), options(call));
  return () => warnings[how]("Mind");
};
const showHelp = ({ editor }) => editor.runCommand("showHelp");

/** Each hands `call` over, and returns what has it called. */
export const KINDS = {
  change: listener("change", () => type("x")),
  selectionChange: listener("selectionChange", ({ view }) => view.point = view.point === 1 ? 2 : 1),
  scroll: listener("scroll", ({ view }) => view.start = view.start ? 0 : view.buffer.lineStart(2)),
  focus: listener("focus", ({ editor }) => [editor.inputElement.blur(), editor.focus()]),
  blur: listener("blur", ({ editor }) => [editor.focus(), editor.inputElement.blur()]),
  preRedisplay: listener("preRedisplay", repaint),
  error: listener("error", ({ editor }) => editor.reportError(OWN_ERROR)),
  echoAreaClear: listener("echoAreaClear", ({ editor }) => [editor.message("Hello"), editor.message(null)]),
  layoutChange: listener("layoutChange", ({ view }) => view.frame.balance()),
  bufferKill: listener("bufferKill", ({ editor }) => editor.createBuffer(`${editor.buffers.length}`).kill()),
  transaction: (_, call) => ({ buffer }) => buffer.transact(() => [buffer.insert(0, "x"), call()]),
  command: ({ editor }, call) => [editor.defineCommand("own", call), () => editor.runCommand("own")][1],
  key: (scene, call) => [scene.editor.addKeymap({ F2: call }), () => press(scene, "F2")][1],
  fontification: setting("fontificationFunctions", (scene) => [scene.buffer.refontify(), repaint(scene)], (it) => [it]),
  headerLine: setting("headerLineFormat", repaint),
  modeLine: setting("modeLineFormat", repaint),
  newline: setting("indentFunction", ({ editor }) => editor.runCommand("newline")),
  indentRegion: setting("indentFunction", ({ buffer }) => buffer.indentRegion(0, buffer.length)),
  separator({ buffer }, call) {
    buffer.set({ alignRegionSeparate: call, alignRulesList: [{ title: "equals", regexp: /(\s*)=/ }] });
    return () => buffer.align(0, buffer.length);
  },
  when: property((when) => ({ display: { when, spec: "x" } }), repaint),
  height: property((height) => ({ display: { height } }), repaint),
  hooks: property((call) => ({ insertInFrontHooks: [call] }), ({ view }) => [view.point = 0, type("x")]),
  helpEcho: property((helpEcho) => ({ helpEcho }), showHelp),
  tooltip: ({ editor }, call) => [editor.tooltips.functions = [call], showHelp][1],
  bell: ({ editor }, call) => [editor.bell = call, () => editor.ding()][1],
  setFunction: ({ editor }, call) => [editor.messages.setFunction = call, () => editor.message("Hello")][1],
  clearFunction({ editor }, call) {
    editor.messages.clearFunction = call;
    return () => [editor.message("Hello"), editor.message(null)];
  },
  during: ({ editor }, call) => () => editor.messages.during("Working", call),
  condition({ editor, other }, condition) {
    editor.displayBufferAlist = [{ condition }];
    return () => editor.displayBuffer(other);
  },
  action: action((call) => ({ actions: [call] })),
  bodyFunction: action((bodyFunction) => ({ bodyFunction })),
  windowHeight: action((windowHeight) => ({ actions: ["inSideWindow"], windowHeight })),
  framePredicate: action((framePredicate) => ({ actions: ["useSomeFrame"], framePredicate })),
  button(scene, call) {
    const button = scene.getButtons(scene.editor).make(scene.buffer, 0, 3, { action: call });
    return () => button.activate();
  },
  completion: ({ editor, addCompletion }, call) => {
    return [addCompletion(editor, call), () => editor.runCommand("startCompletion")][1];
  },
  linter: ({ editor, addLinter }, call) => () => addLinter(editor, () => call() ?? [], { delay: 0 }),
  ewoc({ buffer, Ewoc }, call) {
    const ewoc = new Ewoc(buffer, () => call() ?? "node");
    return () => ewoc.enterLast(1);
  },
  foldRange: ({ editor, enableFolding }, foldRange) => {
    return [enableFolding(editor, { foldRange }), () => editor.runCommand("fold")][1];
  },
  blink: ({ editor, enableParens }, blink) => [enableParens(editor, { blink }), () => type("(") && type(")")][1],
  showFunction: output((showFunction) => ({ showFunction })),
  setupHooks: output((call) => ({ setupHooks: [call] })),
  showHooks: output((call) => ({ showHooks: [call] })),
  prefixFunction: warning((prefixFunction) => ({ prefixFunction })),
  delayedFunctions: warning((call) => ({ delayedFunctions: [() => call() ?? []] }), "delay"),
};

const MISDEEDS = {
  "throws"() {
    throw OWN_ERROR;
  },
  "edits": ({ buffer }, calls) => calls <= 3 && buffer.replace(0, buffer.length, "😀"),
  "asks about layout": ({ editor, view }) => [view.glyphRows(), view.coordsAtPos(0), editor.redisplay()],
  "causes itself": (scene, calls, cause) => cause(scene),
  "deletes its window": ({ view, other }) => [view.isLive && view.delete(), other.kill()],
  "destroys": ({ editor }) => editor.destroy(),
};

const nextTask = () => new Promise((resume) => setTimeout(resume));

/** Returns what went wrong. */
export async function misbehave(scene, kind, misdeed) {
  const { GlyphrowError } = scene.glyphrow;
  const faults = new Set();
  const judge = (error) => {
    const isExpected = error === OWN_ERROR || (error instanceof GlyphrowError && !/crashed/.test(error.message));
    if (!isExpected) faults.add(String(error.stack).slice(0, 400));
  };
  const onUncaught = (event) => [event.preventDefault(), judge(event.error)];
  addEventListener("error", onUncaught);

  const editor = await scene.mount({ value: TEXT, closeBrackets: false }, scene.host);
  const { buffer, view } = scene;
  scene.other = editor.createBuffer("other");
  if (misdeed === "deletes its window") view.split("below");
  let [heard, calls, isArmed] = [TEXT, 0, false];
  editor.on("error", ({ error }) => judge(error));
  editor.on("change", (event) => {
    if (event.buffer !== buffer) return;
    for (const { start, end, text } of event.changes) heard = heard.slice(0, start) + text + heard.slice(end);
  });
  editor.focus();
  await editor.whenIdle();

  const cause = KINDS[kind](scene, () => {
    if (isArmed && ++calls < MOST_CALLS) MISDEEDS[misdeed](scene, calls, cause);
    return null;
  });
  isArmed = true;
  try {
    cause(scene);
  } catch (error) {
    judge(error);
  }
  for (let waits = 0; waits < 100 && (waits === 0 || calls === 0); waits++) await nextTask();
  await editor.whenIdle();
  isArmed = false;
  if (calls === 0 || calls >= MOST_CALLS) faults.add(`it was called ${calls} times`);

  if (misdeed !== "destroys") {
    // Listeners that never stop have their events dropped.
    if (heard !== editor.value && misdeed !== "causes itself")
      faults.add("the change events do not add up to the text");
    const window = editor.selectedWindow;
    window.buffer = buffer;
    buffer.removeOverlays();
    editor.value = "fresh";
    window.start = 0;
    const { pixelsUploaded } = scene.workCounts();
    await scene.frames(1);
    if (scene.workCounts().pixelsUploaded === pixelsUploaded) faults.add("painting has stopped");
    if (!buffer.undo()) faults.add("a transaction is still open");
    editor.destroy();
  }
  if (scene.host.childNodes.length > 0) faults.add("the host is not empty");
  removeEventListener("error", onUncaught);
  return [...faults];
}
