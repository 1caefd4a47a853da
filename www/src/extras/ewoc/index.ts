import { EditorWindow, GlyphrowError, type RichText, type TextBuffer } from "../../index.js";
import { argumentError, check, guardRecursion, plainText } from "../../kit/index.js";
import { type Cell, closeFrame, type Frame, openFrame } from "./cells.js";

export interface EwocOptions {
  /** Where its text goes. Default: the end of the buffer. */
  pos?: number;
  /** Text before the first node. Default: null, which is none. */
  header?: RichText | null;
  /** Text after the last node. Default: null. */
  footer?: RichText | null;
  /** What follows the header, each node and the footer. Default: "\n". */
  separator?: RichText;
}

/** One item of an {@link Ewoc}. */
export interface EwocNode<T> {
  /** Changing it changes no text until the node is invalidated. */
  data: T;
  /** Where its text starts; null once it is deleted. */
  readonly location: number | null;
}

/**
 * A list of data that is shown as text in a buffer, and kept in step with it: one function prints an item, and a change
 * prints only the items concerned. The name is Emacs's, for "widget for object collections".
 *
 * Each call is one change, which undo passes by. If printing throws, the call throws and the text stays as it was.
 *
 * @example
 * const tasks = new Ewoc<string>(buffer, (task) => `- ${task}`, { header: "Tasks" });
 * const node = tasks.enterLast("Write");
 */
export class Ewoc<T> implements Iterable<EwocNode<T>> {
  readonly buffer: TextBuffer;
  readonly #print: (data: T) => RichText;
  readonly #separator: RichText;
  readonly #cells = new Map<EwocNode<T>, Cell>();
  readonly #nodes = new Map<Cell | null, EwocNode<T>>();
  readonly #ends: Record<"header" | "footer", RichText | null> = { header: null, footer: null };
  #openFrame: Frame | null;
  /** The nodes in order, until one is entered or deleted. */
  #order: EwocNode<T>[] | null = null;

  constructor(buffer: TextBuffer, print: (data: T) => RichText, options: EwocOptions = {}) {
    check("buffer", "buffer", buffer);
    check("function", "print", print);
    check("object", "options", options);
    const { pos = buffer.length, header = null, footer = null, separator = "\n" } = options;
    check("number", "options.pos", pos);
    this.buffer = buffer;
    this.#print = print;
    plainText(buffer, separator, "options.separator");
    this.#separator = separator;
    this.#openFrame = openFrame(buffer, pos);
    try {
      this.#edit(() => Object.assign(this, { header, footer }));
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  get header(): RichText | null {
    return this.#ends.header;
  }

  set header(header: RichText | null) {
    this.#setEnd("header", header);
  }

  get footer(): RichText | null {
    return this.#ends.footer;
  }

  set footer(footer: RichText | null) {
    this.#setEnd("footer", footer);
  }

  /** The number of nodes. */
  get size(): number {
    return this.#cells.size;
  }

  /** The nodes as they are now, in the order of the text. */
  [Symbol.iterator](): Iterator<EwocNode<T>> {
    return this.#inOrder().values();
  }

  enterFirst(data: T): EwocNode<T> {
    return this.#enter(data, () => this.#frame.header.next!);
  }

  enterLast(data: T): EwocNode<T> {
    return this.#enter(data, () => this.#frame.footer);
  }

  enterBefore(node: EwocNode<T>, data: T): EwocNode<T> {
    return this.#enter(data, () => this.#cellOf(node));
  }

  enterAfter(node: EwocNode<T>, data: T): EwocNode<T> {
    return this.#enter(data, () => this.#cellOf(node).next!);
  }

  /** Null for the first node. */
  prev(node: EwocNode<T>): EwocNode<T> | null {
    return this.#nodes.get(this.#cellOf(node).prev) ?? null;
  }

  /** Null for the last node. */
  next(node: EwocNode<T>): EwocNode<T> | null {
    return this.#nodes.get(this.#cellOf(node).next) ?? null;
  }

  /** Counts from 0, or from the end if `index` is negative. Null if there is no such node. */
  nth(index: number): EwocNode<T> | null {
    check("integer", "index", index);
    return this.#inOrder().at(index) ?? null;
  }

  /** The node whose text holds `pos`, or else the nearest. Null only if there are none. */
  locate(pos: number): EwocNode<T> | null {
    return this.#inOrder()[this.#indexAt(pos)] ?? null;
  }

  /** Puts the caret at the start of a node, and scrolls to it. */
  gotoNode(window: EditorWindow, node: EwocNode<T>): void {
    this.#goto(window, this.#cellOf(node));
  }

  /** Moves the caret `count` nodes on, and returns that node. Past the last, it goes to the footer and returns null. */
  gotoNext(window: EditorWindow, count = 1): EwocNode<T> | null {
    const node = this.#inOrder()[this.#indexAt(this.#pointOf(window)) + checkCount(count)] ?? null;
    this.#goto(window, node ? this.#cellOf(node) : this.#frame.footer);
    return node;
  }

  /** Moves the caret `count` nodes back, at most to the first, and returns that node. */
  gotoPrev(window: EditorWindow, count = 1): EwocNode<T> | null {
    const point = this.#pointOf(window);
    const from = point >= this.#frame.footer.pos ? this.size : this.#indexAt(point);
    const node = this.#inOrder()[Math.max(0, from - checkCount(count))] ?? this.nth(-1);
    if (node) this.gotoNode(window, node);
    return node;
  }

  /** Prints every node again. */
  refresh(): void {
    this.#reprint(this.#inOrder());
  }

  /** Prints these nodes again, and no others. */
  invalidate(...nodes: EwocNode<T>[]): void {
    for (const node of nodes) this.#cellOf(node, "each of nodes");
    this.#reprint(nodes);
  }

  /** Takes nodes away, with their text. */
  delete(...nodes: EwocNode<T>[]): void {
    for (const node of nodes) this.#cellOf(node, "each of nodes");
    this.#remove(nodes);
  }

  /** Deletes the nodes whose data `keeps` returns nothing truthy for. */
  filter(keeps: (data: T) => unknown): void {
    check("function", "keeps", keeps);
    this.#remove(this.#inOrder().filter(({ data }) => !keeps(data)));
  }

  /** The data that passes `test`, in order; by default all. */
  collect(test: (data: T) => unknown = () => true): T[] {
    check("function", "test", test);
    return this.#inOrder().map(({ data }) => data).filter((data) => test(data));
  }

  /** Calls `visit` with each node's data, and prints again those for which it returns something truthy. */
  map(visit: (data: T) => unknown): void {
    check("function", "visit", visit);
    this.#reprint(this.#inOrder().filter(({ data }) => visit(data)));
  }

  /** Frees the markers that the buffer would otherwise keep. The text stays. Later calls throw with the code "dead". */
  dispose(): void {
    if (this.#openFrame) closeFrame(this.buffer, this.#openFrame);
    this.#openFrame = this.#order = null;
    this.#cells.clear();
    this.#nodes.clear();
  }

  get #frame(): Frame {
    if (!this.#openFrame) throw new GlyphrowError("dead", "the ewoc has been disposed of");
    return this.#openFrame;
  }

  #cellOf(node: EwocNode<T>, name = "node"): Cell {
    const cell = this.#frame && this.#cells.get(node);
    if (!cell) throw argumentError(name, "a node that is in this ewoc", node);
    return cell;
  }

  #inOrder(): EwocNode<T>[] {
    const { header, footer } = this.#frame;
    if (this.#order) return this.#order;
    const order = [];
    for (let cell = header.next; cell !== footer; cell = cell!.next) order.push(this.#nodes.get(cell)!);
    return this.#order = order;
  }

  /** Of the last node that starts at or before `pos`, or else 0. */
  #indexAt(pos: number): number {
    check("number", "pos", pos);
    const order = this.#inOrder();
    let [low, high] = [0, order.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (order[middle]!.location! <= pos) low = middle;
      else high = middle;
    }
    return low;
  }

  #pointOf(window: EditorWindow): number {
    const showsIt = window instanceof EditorWindow && window.buffer === this.buffer;
    if (!showsIt) throw argumentError("window", "a window that shows the ewoc's buffer", window);
    return window.point;
  }

  #goto(window: EditorWindow, { pos }: Cell): void {
    this.#pointOf(window);
    window.scrollIntoView(pos);
    window.point = pos;
  }

  /** Listeners hear of it at the end, so the list has to be in step with the text by then. */
  #edit(edit: () => void): void {
    this.buffer.transact(edit, { undoable: false });
  }

  #separated(name: string, text: RichText): RichText {
    const separator = this.#separator;
    checkText(name, text);
    return typeof text === "string" && typeof separator === "string" ? text + separator : { text: [text, separator] };
  }

  #printed(data: T): RichText {
    const print = this.#print;
    return this.#separated("print()", guardRecursion("print", () => print(data)));
  }

  #setEnd(end: "header" | "footer", text: RichText | null): void {
    if (text !== null) plainText(this.buffer, text, end);
    this.#edit(() => {
      this.#frame[end].write(text === null ? "" : this.#separated(end, text));
      this.#ends[end] = text;
    });
  }

  /** The place is found after printing, which may itself change the list. */
  #enter(data: T, successor: () => Cell): EwocNode<T> {
    const text = this.#printed(data);
    const cells = this.#cells;
    const node: EwocNode<T> = {
      data,
      get location() {
        return cells.get(node)?.pos ?? null;
      },
    };
    this.#edit(() => {
      const cell = successor().addBefore();
      cells.set(node, cell);
      this.#nodes.set(cell, node);
      this.#order = null;
      try {
        cell.write(text);
      } catch (error) {
        this.#forget(node);
        throw error;
      }
    });
    return node;
  }

  #forget(node: EwocNode<T>): void {
    const cell = this.#cells.get(node) ?? null;
    cell?.unlink();
    this.#cells.delete(node);
    this.#nodes.delete(cell);
    this.#order = null;
  }

  #reprint(nodes: EwocNode<T>[]): void {
    const texts = nodes.map(({ data }) => this.#printed(data));
    // From the end, so that a run of empty nodes is not pushed along by each one before it.
    this.#edit(() => {
      for (let index = nodes.length; index-- > 0;) this.#cells.get(nodes[index]!)?.write(texts[index]!);
    });
  }

  #remove(nodes: EwocNode<T>[]): void {
    this.#edit(() => {
      for (const node of nodes) {
        this.#cells.get(node)?.write("");
        this.#forget(node);
      }
    });
  }
}

function checkText(name: string, text: RichText): RichText {
  if (typeof text !== "string" && (typeof text !== "object" || !text)) {
    throw argumentError(name, "a string or { text, props }", text);
  }
  return text;
}

function checkCount(count: number): number {
  if (!Number.isInteger(count) || count < 0) throw argumentError("count", "an integer that is not negative", count);
  return count;
}
