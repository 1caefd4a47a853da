// Runs in the page. What the sweep cannot make up from a declaration: live objects, and values with a meaning.

import { FakeServer } from "./fake-server.mjs";

const IMAGE = { data: '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>' };

/** An object of each type, made when it is first asked for. */
export function objectsFor(scene) {
  const { editor, buffer, view } = scene;
  const makers = {
    Editor: () => editor,
    TextBuffer: () => buffer,
    EditorWindow: () => view,
    EditorFrame: () => view.frame,
    EditorImages: () => editor.images,
    Messages: () => editor.messages,
    Tooltips: () => editor.tooltips,
    ProgressReporter: () => editor.messages.progress("Working"),
    Marker: () => buffer.makeMarker(1),
    Overlay: () => buffer.makeOverlay(0, 2),
    Block: () => buffer.addBlock({ pos: 1, side: "below", height: 10 }),
    Gutter: () => buffer.addGutter({ width: 10 }),
    Layer: () => buffer.createLayer(),
    TextSnapshot: () => buffer.snapshot(),
    ChangeSet: () => buffer.changesSince(buffer.snapshot()),
    Lifetime: () => new scene.Lifetime(editor),
    WorkQueue: () => new scene.WorkQueue(get("Lifetime")),
    Search: () => new scene.Search(get("Lifetime"), view),
    Popup: () => scene.showPopup(get("Lifetime"), { pos: 0 }),
    ScrollMarks: () => scene.addScrollMarks(get("Lifetime"), { face: "error" }),
    EventTarget: () => document,
    Generator: () => (function* () {})(),
    Buttons: () => scene.getButtons(editor),
    Button: () => get("Buttons").make(buffer, 0, 2, { action() {} }),
    Ewoc: () => new scene.Ewoc(buffer, () => "node"),
    EwocNode: () => get("Ewoc").enterLast(1),
    Warnings: () => scene.getWarnings(editor),
    TemporaryDisplays: () => scene.getTemporaryDisplays(editor),
    EmbeddedPage: () => new scene.EmbeddedPage({ title: "Page", width: 10, height: 10 }),
    Svg: () => new scene.Svg(10, 10),
    SvgNode: () => get("Svg").node("g"),
    SvgPath: () => new scene.SvgPath().moveTo([[0, 0]]),
    SyntaxHighlighter: () => scene.highlight(editor, scene.parser),
    TextBinding: () => scene.bindText(editor, get("YText")),
    Blob: () => new Blob(["one\ntwo\n"]),
    LogView: () => scene.openLog(scene.addHost(), get("Blob")),
    Transport: () => new FakeServer({}),
    LanguageClient: () => scene.connect(get("Transport")),
    DiffEditor: () => scene.createDiffEditor(scene.addHost(), { original: "one\n", modified: "two\n" }),
    ChangeMarks: () => scene.markChanges(editor, "one\n"),
    Chunk: () => ({ original: { start: 0, end: 0 }, modified: { start: 0, end: 0 } }),
    GlyphrowEditorElement: () => new scene.GlyphrowEditorElement(),
    HTMLElement: () => scene.addHost(),
    Parser: () => scene.parser,
    YText: () => new scene.Y.Doc().getText(),
    ArrayBuffer: () => new TextEncoder().encode("ab").buffer,
    ImageSpec: () => IMAGE,
    Table: () => scene.enableTable(editor),
  };
  const made = new Map();
  const get = (name) => {
    if (!made.has(name)) made.set(name, makers[name]?.());
    return made.get(name);
  };
  return get;
}

/** Good values, by `call parameter` or by the name of the parameter or field alone. */
export const EXAMPLES = {
  "side": "right",
  "setLanguage language": "json",
  "setTheme theme": "nord",
  "TextBuffer.addBlock side": "below",
  "face": "error",
  "fetchAsset url": () => new URL("/dist/diff.wasm", location.href),
  "first": "error",
  "second": "error",
  "TextBuffer.get name": "tabWidth",
  "Editor.getDefault name": "tabWidth",
  "minimumLevel": "error",
  "minimumLogLevel": "error",
  "supertype": "button",
  "Button.hasType type": "button",
  "Buttons.typeGet type": "button",
  "Buttons.typePut type": "button",
  "Buttons.isSubtype type": "button",
  "uri": "file:///main.x",
  "EmbeddedPage.gotoUri uri": "a",
  "end": 3,
  "delimiter": ";",
  // The sweep repeats a call, and the text must stay as long as it is.
  "changes": () => [{ start: 0, end: 1, text: "a" }],
  "check value": "a",
  "vimrc": "set ignorecase",
  "Lifetime.on event": "change",
  "Lifetime.listen type": "keyup",
  "decorateWindows decorate": () => () => [],
  "Editor.reportError error": "reported",
  "imageLoadPathForLibrary name": `data:image/svg+xml,${IMAGE.data}`,
  "Editor.runCommand name": "selectAll",
  "Editor.setFringeBitmapFace name": "leftArrow",
  "TextBuffer.alignHighlightRule title": ({ buffer }) => {
    buffer.set({ alignRulesList: [{ title: "gaps", regexp: /( )t/ }] });
    return "gaps";
  },
};

/** For calls that the editor's first buffer, window or frame would refuse. */
export const TARGETS = {
  "TextBuffer.kill": ({ editor }) => editor.createBuffer("other"),
  "EditorWindow.delete": ({ view }) => view.split("right"),
  "EditorFrame.delete": ({ editor, buffer }) => editor.makeFrame(buffer),
};

/** Their promises wait for a person, or for a page that is never shown. */
export const WAITS = [
  "Messages.box", "Messages.showOrBox", "TemporaryDisplays.inText", "EmbeddedPage.executeScript", "EmbeddedPage.getTitle",
  "EmbeddedPage.sizeRequest", "showChoices",
];

/** What else an error may call an argument. */
export const ALIASES = {
  "TextBuffer.faceEqual": "face",
  "TextBuffer.get": "setting",
  "Editor.getDefault": "setting",
  "Editor.tryDisplayAction": "action.actions[0]",
};

/** Values that the declarations do not allow, but that a call need not refuse. */
export const TOLERATED = [
  // One name stands for a list of one, a list for its entries, and nothing for taking away.
  /: string as .*(frontSticky|rearNonsticky)$/,
  /: \[?array\]? as .*(fringeCursors\.\w+|display|options\.(group|spacing))$/,
  /^(TextBuffer.setVariable: (null|undefined) as value|Messages.showOrBox: null as text)$/,
  // These are never read.
  /category\.category$|^(EditorImages.flush: .* as image|widgetBuffer: .* as widget)\./,
  /^Buttons.(make|insert): .* as props\.category|^Buttons.defineType: .* as props\.type$/,
  // These are kept as they are, and checked where they are used.
  /helpEcho\.|^(createImage|Svg.image): .* as properties\.|^Warnings.levels: .*face$|^bindText: .*awareness\./,
  // A page passes its linter's own objects, where these names may mean something else.
  /^setDiagnostics: .* as diagnostics\.(source|code|fixes|is\w+)\b/,
  // The DOM has events of any name.
  /^Lifetime.listen: string as type$/,
  // An SVG attribute takes any value that can be written down.
  /: (boolean|number|string) as attributes\.(id|fill|stroke|strokeWidth)$|clipPath: .* as attributes\.id$/,
  // The element converts what it is given as a text area does, and reports bad options when it starts.
  /^GlyphrowEditorElement\.(?!options: \w+ as options$)/,
];

/** Odd values would only make them slow: an editor for each, or billions of steps. */
export const SPARED_ODD_VALUES = [
  "createEditor", "openLog", "createDiffEditor", "ProgressReporter.each", "createCodeEditor",
];
