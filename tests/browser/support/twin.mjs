// Runs in the page. Makes a fresh editor in the state that another has come to.

/** Gives a buffer a highlighter whose work follows from the text alone. */
export function fontify(buffer) {
  const highlight = (buffer, start, end) => {
    buffer.setTextProperties(start, end, {});
    for (const { 0: word, index } of buffer.slice(start, end).matchAll(/\d+|fn|long/g)) {
      buffer.putTextProperty(start + index, start + index + word.length, "face", "first");
    }
  };
  buffer.set({ fontificationFunctions: [highlight] });
}

/** Splits `window` until it is tiled as `models` are, and returns the window for each. */
function tile(window, models) {
  if (models.length === 1) return [window];
  for (const [side, near, far, length] of [["right", "left", "right", "width"], ["below", "top", "bottom", "height"]]) {
    for (let count = 1; count < models.length; count++) {
      const [first, rest] = [models.slice(0, count), models.slice(count)];
      const cut = Math.max(...first.map((model) => model.edges()[far]));
      if (rest.some((model) => model.edges()[near] < cut)) continue;
      const other = window.split(side, 2);
      window.resize({ [length]: { px: cut - window.edges()[near] } });
      return [...tile(window, first), ...tile(other, rest)];
    }
  }
  throw new Error("the windows do not tile their frame");
}

function copyProperties(from, to) {
  for (let start = 0; start < from.length;) {
    const end = from.nextPropertyChange(start) ?? from.length;
    to.setTextProperties(start, end, from.textPropertiesAt(start));
    start = end;
  }
}

/** It covers the scene's editor, and has the focus. `notes` hold what cannot be read back from an editor. */
export async function makeTwin({ glyphrow, editor, host, addHost, notes, options }, texts) {
  const twinHost = addHost(`${host.style.cssText}; position: absolute; left: 0; top: 0; z-index: 1`);
  const twin = await glyphrow.createEditor(twinHost, { ...options, value: texts.main, fontSize: editor.fontSize });
  twin.signal.addEventListener("abort", () => twinHost.remove());
  for (const [method, ...args] of notes.calls) twin[method](...args);
  twin.message(editor.messages.current);
  const windows = tile(twin.selectedWindow, editor.windows);
  const twinOf = (window) => windows[editor.windows.indexOf(window)];

  for (const [name, text] of Object.entries(texts)) {
    const [from, to] = [editor.getBuffer(name), twin.getBuffer(name) ?? twin.createBuffer(name, text)];
    to.set(notes.settings[name] ?? {});
    if (name === "fontified") fontify(to);
    else copyProperties(from, to);
    for (const { start, end, properties: { window, ...props } } of from.overlaysIn(0, from.length)) {
      if (!window || window.isLive) to.makeOverlay(start, end, { ...props, window: twinOf(window) });
    }
  }
  for (const window of editor.windows) {
    const { buffer, settings, selections } = window;
    Object.assign(twinOf(window), { buffer: twin.getBuffer(buffer.name), settings, selections });
  }
  twinOf(editor.selectedWindow).select();
  twin.focus();
  // Fonts, images and highlighting change the heights of the rows that scrolling brings into view.
  for (let round = 0; round < 2; round++) {
    for (const window of editor.windows) twinOf(window).scrollPosition = window.scrollPosition;
    await twin.whenIdle();
  }
  return twin;
}
