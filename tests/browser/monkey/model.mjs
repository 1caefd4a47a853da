// What a text should be after each edit, worked out on a plain string.

const graphemes = new Intl.Segmenter();

export const rangeOf = ({ anchor, head }) => [Math.min(anchor, head), Math.max(anchor, head)];

export class TextModel {
  /** Every text that it has had, for undo to come back to. */
  past = new Set();

  constructor(text) {
    this.text = text;
  }

  get lineEnding() {
    return /\r?\n/.exec(this.text)?.[0] ?? "\n";
  }

  /** The start of the cluster that holds `pos`. */
  floor(pos) {
    return graphemes.segment(this.text).containing(pos)?.index ?? this.text.length;
  }

  replace(start, end, text) {
    this.replaceAll([[start, end]], () => text);
  }

  /** `ranges` are in order. Where two overlap, the first has the shared part. */
  replaceAll(ranges, textFor) {
    let [made, done] = ["", 0];
    for (const [index, [start, end]] of ranges.entries()) {
      made += this.text.slice(done, Math.max(done, start)) + textFor(index);
      done = Math.max(done, end);
    }
    this.past.add(this.text);
    this.text = made + this.text.slice(done);
  }

  /** Text that has a line for each range is dealt out. */
  paste(ranges, text) {
    const lines = text.split(/\r?\n/);
    const counts = [lines.length, lines.at(-1) === "" && lines.length - 1];
    const isDealt = ranges.length > 1 && counts.includes(ranges.length);
    this.replaceAll(ranges, (index) => isDealt ? lines[index] : text);
  }

  /** Hebrew and Arabic letters and marks go one by one, and all else by clusters. */
  deleteBackward(ranges) {
    const reach = (pos) => /[\u0590-\u06ff]/.test(this.text[pos - 1]) ? pos - 1 : this.floor(pos - 1);
    this.replaceAll(ranges.map(([start, end]) => [start === end && start > 0 ? reach(start) : start, end]), () => "");
  }

  deleteForward(ranges) {
    const reach = (pos) => {
      const cluster = graphemes.segment(this.text).containing(pos);
      return cluster ? cluster.index + cluster.segment.length : pos;
    };
    this.replaceAll(ranges.map(([start, end]) => [start, start === end ? reach(end) : end]), () => "");
  }

  /** `to` is where the text starts afterwards. */
  move([start, end], to) {
    const rest = this.text.slice(0, start) + this.text.slice(end);
    this.replace(0, this.text.length, rest.slice(0, to) + this.text.slice(start, end) + rest.slice(to));
  }
}
