// Text properties, markers and overlays under editing. See intervals.md.

const QUERIES = new Set([
  "getTextProperty", "getCharProperty", "nextSinglePropertyChange", "isInvisible",
  "overlaysAt", "overlaysIn", "nextOverlayChange", "previousOverlayChange", "overlay.get",
]);

const show = (value) => JSON.stringify(value);
const mapValues = (object, convert) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(value)]));
const describe = (overlay) => [overlay.get("id"), overlay.start, overlay.end];
const byIdAndRange = (a, b) => a[0].localeCompare(b[0]) || a[1] - b[1] || a[2] - b[2];

function runsOf(buffer, name) {
  const runs = [];
  let pos = 0;
  for (const character of buffer.text) {
    const value = buffer.getTextProperty(pos, name);
    const last = runs.at(-1);
    const end = pos + character.length;
    if (last?.[1] === pos && show(last[2]) === show(value)) last[1] = end;
    else if (value !== null) runs.push([pos, end, value]);
    pos = end;
  }
  return runs;
}

export async function observe({ text, watch = [], steps }, openEditor) {
  const { buffer } = await openEditor({ value: text });
  const markers = {};
  const overlays = {};
  const calls = {
    makeMarker: (id, ...rest) => (markers[id] = buffer.makeMarker(...rest)),
    "marker.pos": (id, pos) => (markers[id].pos = pos),
    makeOverlay: (id, start, end, props, options) =>
      (overlays[id] = buffer.makeOverlay(start, end, { id, ...props }, options)),
    "overlay.get": (id, name) => overlays[id].get(name),
    "overlay.put": (id, name, value) => overlays[id].put(name, value),
    "overlay.move": (id, start, end) => overlays[id].move(start, end),
    "overlay.delete": (id) => overlays[id].delete(),
    overlaysIn: (start, end) => buffer.overlaysIn(start, end).map(describe).sort(byIdAndRange),
    overlaysAt(pos, sorted) {
      const found = buffer.overlaysAt(pos, sorted).map(describe);
      return sorted ? found : found.sort(byIdAndRange);
    },
  };
  const state = () => ({
    text: buffer.text,
    ...Object.fromEntries(watch.map((name) => [name, runsOf(buffer, name)])),
    ...mapValues(markers, (marker) => marker.pos),
    ...mapValues(overlays, ({ start, end }) => (start === null && end === null ? null : [start, end])),
  });

  return steps.map(([call, ...args], index) => {
    try {
      const result = calls[call] ? calls[call](...args) : buffer[call](...args);
      return QUERIES.has(call) ? result : state();
    } catch (error) {
      throw new Error(`step ${index + 1}, ${call}: ${error}`, { cause: error });
    }
  });
}

export function compare(expected, observed, { watch = [], steps }) {
  const label = (key) =>
    (key === "text" ? "the text" : watch.includes(key) ? `property ${key}` : `the position of ${key}`);
  for (const [index, [call, ...args]] of steps.entries()) {
    const step = `step ${index + 1}, ${call}(${args.map(show).join(", ")})`;
    const [wanted, got] = [expected[index], observed[index]];
    if (QUERIES.has(call)) {
      if (show(wanted) !== show(got)) return `${step} should return ${show(wanted)}, not ${show(got)}`;
    } else {
      const key = Object.keys(wanted).find((each) => show(wanted[each]) !== show(got[each]));
      if (key) return `after ${step}, ${label(key)} should be ${show(wanted[key])}, not ${show(got[key])}`;
    }
  }
  return null;
}
