import { check } from "../../kit/index.js";
import { checkNumbers, coordinateMarkup } from "./markup.js";

export type SvgPoint = [x: number, y: number];

export interface SvgPathOptions {
  /** Coordinates count from where the pen is. For a command, the default is the path's; for a path, false. */
  relative?: boolean;
}

export interface SvgArcOptions extends SvgPathOptions {
  /** Degrees by which the ellipse is turned. */
  xAxisRotation?: number;
  /** Takes the longer way round. */
  largeArc?: boolean;
  /** Goes clockwise. */
  sweep?: boolean;
}

/**
 * An outline, for {@link SvgNode.path}. Each command adds to it and returns it, and one that takes a list is repeated
 * for each item.
 *
 * @example
 * new SvgPath().moveTo([[0, 0]]).lineTo([[20, 0], [10, 15]]).closePath()
 */
export class SvgPath {
  readonly #relative: boolean;
  #data = "";

  constructor(options: SvgPathOptions = {}) {
    check("object", "options", options);
    check("boolean", "options.relative", options.relative ?? false);
    this.#relative = options.relative ?? false;
  }

  /** Starts a new part at the first point, with lines to any others. */
  moveTo(points: SvgPoint[], options?: SvgPathOptions): this {
    return this.#add("M", coordinateMarkup("points", points, 2), options);
  }

  /** Draws a line back to where the part started. */
  closePath(): this {
    return this.#add("Z", "");
  }

  lineTo(points: SvgPoint[], options?: SvgPathOptions): this {
    return this.#add("L", coordinateMarkup("points", points, 2), options);
  }

  horizontalLineTo(x: number, options?: SvgPathOptions): this {
    check("number", "x", x);
    return this.#add("H", `${x}`, options);
  }

  verticalLineTo(y: number, options?: SvgPathOptions): this {
    check("number", "y", y);
    return this.#add("V", `${y}`, options);
  }

  /** Cubic Bézier curves, each with two control points and its end. */
  curveTo(
    curves: [x1: number, y1: number, x2: number, y2: number, x: number, y: number][],
    options?: SvgPathOptions,
  ): this {
    return this.#add("C", coordinateMarkup("curves", curves, 6), options);
  }

  /** As {@link curveTo}, where the first control point mirrors the last of the curve before. */
  smoothCurveTo(curves: [x2: number, y2: number, x: number, y: number][], options?: SvgPathOptions): this {
    return this.#add("S", coordinateMarkup("curves", curves, 4), options);
  }

  /** Quadratic Bézier curves, each with its control point and its end. */
  quadraticCurveTo(curves: [x1: number, y1: number, x: number, y: number][], options?: SvgPathOptions): this {
    return this.#add("Q", coordinateMarkup("curves", curves, 4), options);
  }

  /** As {@link quadraticCurveTo}, where the control point mirrors that of the curve before. */
  smoothQuadraticCurveTo(points: SvgPoint[], options?: SvgPathOptions): this {
    return this.#add("T", coordinateMarkup("points", points, 2), options);
  }

  /** Part of an ellipse with these radii, to a point. */
  ellipticalArc(xRadius: number, yRadius: number, x: number, y: number, options: SvgArcOptions = {}): this {
    check("object", "options", options);
    const { xAxisRotation = 0, largeArc, sweep } = options;
    checkNumbers({ xRadius, yRadius, x, y, xAxisRotation });
    check("boolean", "options.largeArc", largeArc ?? false);
    check("boolean", "options.sweep", sweep ?? false);
    return this.#add("A", [xRadius, yRadius, xAxisRotation, largeArc ? 1 : 0, sweep ? 1 : 0, x, y].join(), options);
  }

  /** As the attribute `d`. */
  toString(): string {
    return this.#data;
  }

  #add(letter: string, numbers: string, options: SvgPathOptions = {}): this {
    check("object", "options", options);
    check("boolean", "options.relative", options.relative ?? false);
    this.#data += (options.relative ?? this.#relative ? letter.toLowerCase() : letter) + numbers;
    return this;
  }
}
