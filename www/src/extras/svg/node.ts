import { argumentError, check } from "../../kit/index.js";
import { attributeMarkup, checkName, checkNumbers, coordinateMarkup, escape, type SvgAttributes } from "./markup.js";
import { SvgPath, type SvgPoint } from "./path.js";

/** An element of a drawing. Each method that draws adds an element to this one, over the others, and returns it. */
export class SvgNode {
  readonly #tag: string;
  readonly #attributes: string;
  readonly #id: string | undefined;
  #root: SvgNode = this;
  #text = "";
  #children: SvgNode[] = [];

  /** @internal */
  constructor(tag: string, attributes: SvgAttributes, own: SvgAttributes) {
    this.#tag = tag;
    this.#attributes = attributeMarkup(attributes, own);
    this.#id = attributes.id;
  }

  rectangle(x: number, y: number, width: number, height: number, attributes?: SvgAttributes): SvgNode {
    checkNumbers({ x, y, width, height });
    return this.#add("rect", attributes, { x, y, width, height });
  }

  circle(x: number, y: number, radius: number, attributes?: SvgAttributes): SvgNode {
    checkNumbers({ x, y, radius });
    return this.#add("circle", attributes, { cx: x, cy: y, r: radius });
  }

  ellipse(x: number, y: number, xRadius: number, yRadius: number, attributes?: SvgAttributes): SvgNode {
    checkNumbers({ x, y, xRadius, yRadius });
    return this.#add("ellipse", attributes, { cx: x, cy: y, rx: xRadius, ry: yRadius });
  }

  /** It shows only with a `stroke`, of its own or of the drawing. */
  line(x1: number, y1: number, x2: number, y2: number, attributes?: SvgAttributes): SvgNode {
    checkNumbers({ x1, y1, x2, y2 });
    return this.#add("line", attributes, { x1, y1, x2, y2 });
  }

  polyline(points: SvgPoint[], attributes?: SvgAttributes): SvgNode {
    return this.#add("polyline", attributes, { points: coordinateMarkup("points", points, 2) });
  }

  polygon(points: SvgPoint[], attributes?: SvgAttributes): SvgNode {
    return this.#add("polygon", attributes, { points: coordinateMarkup("points", points, 2) });
  }

  path(path: SvgPath, attributes?: SvgAttributes): SvgNode {
    if (!(path instanceof SvgPath)) throw argumentError("path", "an SvgPath", path);
    return this.#add("path", attributes, { d: path.toString() });
  }

  /** The attributes `x` and `y` say where its baseline starts. It can use the system's fonts, but not the page's. */
  text(text: string, attributes?: SvgAttributes): SvgNode {
    check("string", "text", text);
    const node = this.#add("text", attributes);
    node.#text = escape(text);
    return node;
  }

  /** An image from a file's bytes, of a type such as "image/png". Place it with `x`, `y`, `width` and `height`. */
  embed(data: BufferSource, mediaType: string, attributes?: SvgAttributes): SvgNode {
    check("bytes", "data", data);
    check("string", "mediaType", mediaType);
    const bytes = ArrayBuffer.isView(data) ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength) : data;
    const base64 = btoa(Array.from(new Uint8Array(bytes as ArrayBuffer), (byte) => String.fromCharCode(byte)).join(""));
    return this.#add("image", attributes, { href: `data:${mediaType};base64,${base64}` });
  }

  /** An image by its address. It is fetched when the drawing is shown, and only if that has a `baseUri`. */
  embedBaseUriImage(address: string, attributes?: SvgAttributes): SvgNode {
    check("string", "address", address);
    return this.#add("image", attributes, { href: address });
  }

  /** Defines what shapes can name as their `gradient`. A linear one runs from top to bottom. */
  gradient(id: string, type: "linear" | "radial", stops: [percent: number, color: string][]): SvgNode {
    check("string", "id", id);
    check({ oneOf: ["linear", "radial"] }, "type", type);
    const isStop = (stop: unknown) => Array.isArray(stop) && Number.isFinite(stop[0]) && typeof stop[1] === "string";
    if (!Array.isArray(stops) || !Array.from(stops).every(isStop)) {
      throw argumentError("stops", "[percent, colour] pairs", stops);
    }
    const gradient = this.#add(`${type}Gradient`, { id }, type === "linear" ? { x2: 0, y2: 1 } : {});
    for (const [percent, stopColor] of stops) gradient.node("stop", { offset: `${percent}%`, stopColor });
    return gradient;
  }

  /** Defines what shapes can name as their `clipPath`. Draw its outline into what this returns. */
  clipPath(id: string, attributes?: SvgAttributes): SvgNode {
    check("string", "id", id);
    check("object", "attributes", attributes ?? {});
    return this.#add("clipPath", { ...attributes, id });
  }

  /** Any other element, such as "g". */
  node(tag: string, attributes?: SvgAttributes): SvgNode {
    checkName("tag", tag);
    return this.#add(tag, attributes);
  }

  /** Removes the element within this one that has the id. Returns false if there is none. */
  remove(id: string): boolean {
    check("string", "id", id);
    return this.#replace(id, []);
  }

  /** As XML. */
  toString(): string {
    return `<${this.#tag}${this.#attributes}>${this.#text}${this.#children.join("")}</${this.#tag}>`;
  }

  #add(tag: string, attributes: SvgAttributes = {}, own: SvgAttributes = {}): SvgNode {
    const node = new SvgNode(tag, attributes, own);
    node.#root = this.#root;
    if (node.#id == null || !this.#root.#replace(node.#id, [node])) this.#children.push(node);
    return node;
  }

  #replace(id: string, others: SvgNode[]): boolean {
    const index = this.#children.findIndex((child) => child.#id === id);
    if (index >= 0) this.#children.splice(index, 1, ...others);
    return index >= 0 || this.#children.some((child) => child.#replace(id, others));
  }
}
