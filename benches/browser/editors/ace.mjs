import ace from "ace-builds/src-noconflict/ace.js";
import { FONT_SIZE, LINE_HEIGHT, STYLES, cssFamily } from "../page/look.mjs";

const { RangeList } = ace.require("ace/range_list");

export function create(host, { text, wrap, fonts, language }) {
  const element = host.appendChild(document.createElement("div"));
  element.style.cssText = `height: 100%; font: ${FONT_SIZE}px/${LINE_HEIGHT}px ${cssFamily(fonts)}`;
  const session = ace.createEditSession(text);
  session.setOptions({ wrap, indentedSoftWrap: false, useWorker: false });
  if (language) session.setMode(language);
  const editor = ace.edit(element, {
    session, fontSize: FONT_SIZE, showPrintMargin: false, showFoldWidgets: false, displayIndentGuides: false,
    highlightActiveLine: false, highlightGutterLine: false, highlightSelectedWord: false, behavioursEnabled: false,
  });
  const { renderer } = editor;
  const { doc } = session;
  return {
    length: () => doc.getValue().length,
    top(pos) {
      const { row, column } = doc.indexToPosition(pos);
      const rendered = row >= renderer.layerConfig.firstRow && row <= renderer.layerConfig.lastRow;
      return rendered ? renderer.textToScreenCoordinates(row, column).pageY : null;
    },
    reveal: (pos) => renderer.alignCursor(doc.indexToPosition(pos), 0.5),
    focusAt(pos) {
      editor.moveCursorToPosition(doc.indexToPosition(pos));
      editor.focus();
    },
    scrollBy: (pixels) => session.setScrollTop(session.getScrollTop() + pixels),
    resized: () => editor.resize(),
    // Ace's plain markers neither follow edits nor colour text, and every frame visits all of them.
    // A RangeList follows edits; a dynamic marker or the tokens show the part in view.
    decorate(ranges) {
      const list = new RangeList();
      list.ranges = toRanges(doc, ranges);
      list.attach(session);
      (STYLES[ranges[0].style].background ? showAsMarkers : showAsTokens)(session, list.ranges);
      renderer.updateFull();
      return (index) => doc.positionToIndex(list.ranges[index].start);
    },
    destroy() {
      editor.destroy();
      element.remove();
    },
  };
}

function toRanges(doc, ranges) {
  let row = 0;
  let lineStart = 0;
  return ranges.map(({ start, end, style }) => {
    while (start > lineStart + doc.getLine(row).length) lineStart += doc.getLine(row++).length + 1;
    return Object.assign(new ace.Range(row, start - lineStart, row, end - lineStart), { style });
  });
}

function* inRows(ranges, first, last) {
  let low = 0;
  for (let high = ranges.length; low < high;) {
    const middle = (low + high) >> 1;
    if (ranges[middle].end.row < first) low = middle + 1;
    else high = middle;
  }
  while (ranges[low]?.start.row <= last) yield ranges[low++];
}

function showAsMarkers(session, ranges) {
  session.addDynamicMarker({
    update(html, layer, _, config) {
      for (const range of inRows(ranges, config.firstRow, config.lastRow)) {
        const { className } = STYLES[range.style];
        layer.drawSingleLineMarker(html, range.toScreenRange(session), className, config, 0, "position: absolute;");
      }
    },
  });
}

function showAsTokens(session, ranges) {
  session.getTokens = (row) => {
    const line = session.getLine(row);
    const tokens = [];
    let column = 0;
    for (const { start, end, style } of inRows(ranges, row, row)) {
      tokens.push({ type: "text", value: line.slice(column, start.column) });
      tokens.push({ type: STYLES[style].className, value: line.slice(start.column, column = end.column) });
    }
    return [...tokens, { type: "text", value: line.slice(column) }].filter(({ value }) => value);
  };
}
