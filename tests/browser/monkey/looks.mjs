// What the monkey chooses from.

export const WORDS = [
  "a", "fn main()", " => ", "!=", " ", "\t", "\n", "\n\n", "שלום", " مرحبا ", "123", "漢字", "😀", "e\u0301", "\x01",
  "a line that is long enough to wrap ", "jÅgy_",
];

const COLOURS = ["#204080", "#108040", "#ffe0a0", "#d0e0ff", "#80008080"];

export const FACES = [
  { weight: "bold" }, { slant: "italic" }, { height: 1.7 }, { height: 0.7 }, { underline: true }, { overline: true },
  { underline: { style: "wave", color: "#0080c0" } }, { strikeThrough: true }, { box: true }, { inverseVideo: true },
  { background: "#e0ffe0", extend: true },
  ...COLOURS.flatMap((colour) => [{ foreground: colour }, { background: colour }]),
];

export const IMAGE = { data: '/* XPM */ static char *x[] = { "2 2 2 1", "a c #0080ff", "b c #ffc000", "ab", "ba" };' };

export const PROPERTIES = [
  ...FACES.map((face) => ({ face })),
  ...["first", "second", "first", "second"].map((face) => ({ face })),
  { invisible: true }, { invisible: "folded" }, { mouseFace: { background: "#c0c0ff" } }, { lineSpacing: { px: 5 } },
  { linePrefix: "> " }, { wrapPrefix: { space: { width: 3 } } },
  ...[
    "…", { space: { width: 2.5 } }, { space: { alignTo: 20 } }, { raise: 0.4 }, { height: 1.4 },
    { image: { ...IMAGE, width: 30, height: 30 } }, { leftFringe: "rightTriangle" }, { margin: "left", content: "*" },
  ].map((display) => ({ display })),
];

export const OVERLAY_PROPERTIES = [
  ...PROPERTIES,
  { beforeString: "«" }, { afterString: { text: ": hint", props: { face: "first" } } }, { afterString: "\nbelow\n" },
  { beforeString: "עברית" }, { overlayArrow: true },
];

export const WINDOW_SETTINGS = {
  leftMarginWidth: [0, 2],
  rightMarginWidth: [0, 1],
  leftFringeWidth: [8, 0, 13],
  verticalScrollBar: ["right", "left", null],
  horizontalScrollBar: [true, false],
  cursorType: ["bar", "box", "hollow", "hbar"],
};

export const SETTINGS = {
  ...WINDOW_SETTINGS,
  truncateLines: [false, true],
  wordWrap: [true, false],
  tabWidth: [4, 3, 8],
  lineSpacing: [0, 0.3],
  displayLineNumbers: [false, true, "relative"],
  bidiParagraphDirection: [null, "ltr", "rtl"],
  showTrailingWhitespace: [false, true],
  indicateEmptyLines: [false, true],
  indicateBufferBoundaries: [null, "left"],
  headerLineFormat: [null, "header"],
  modeLineFormat: [null, "mode line"],
  invisibilitySpec: [true, [true, { name: "folded", ellipsis: true }], []],
  faceRemapping: [{}, { default: { height: 1.25 } }, { first: "second" }],
};
