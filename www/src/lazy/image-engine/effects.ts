// An image's `mask` and `conversion`, which change its own pixels before it is scaled.

import type { ImageLook } from "#core";
import { wordsFor, wordsOf } from "./canvas.js";

const MATRICES = { laplace: [1, 0, 0, 0, 0, 0, 0, 0, -1], emboss: [2, -1, 0, -1, 0, 1, 0, 1, -2] };
const MIDDLE_GREY = 128;

export function applyEffects(image: ImageData, mask: ImageLook["mask"], conversion: ImageLook["conversion"]): void {
  if (mask === false) for (let alpha = 3; alpha < image.data.length; alpha += 4) image.data[alpha] = 255;
  else if (mask) knockOut(image, mask === "heuristic" ? commonestCorner(image) : wordsFor([mask])[0]!);

  if (conversion === "disabled") shade(image, (level) => MIDDLE_GREY + (level(0, 0) - MIDDLE_GREY) / 3);
  else if (typeof conversion === "string") detectEdges(image, MATRICES[conversion]);
  else if (conversion) detectEdges(image, conversion.matrix, conversion.colorAdjust ?? MIDDLE_GREY);
}

export function hasTransparency({ data }: ImageData): boolean {
  for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha]! < 255) return true;
  return false;
}

function commonestCorner(image: ImageData): number {
  const words = wordsOf(image);
  const corners = [0, image.width - 1, -image.width, -1].map((index) => words.at(index)!);
  const count = (color: number) => corners.filter((corner) => corner === color).length;
  return corners.reduce((best, corner) => count(corner) > count(best) ? corner : best);
}

function knockOut(image: ImageData, color: number): void {
  const words = wordsOf(image);
  for (let index = 0; index < words.length; index++) if (words[index] === color) words[index] = 0;
}

function detectEdges(image: ImageData, matrix: number[], adjust = MIDDLE_GREY): void {
  const total = matrix.reduce((sum, factor) => sum + Math.abs(factor), 0) || 1;
  shade(image, (level) => {
    let sum = 0;
    for (let cell = 0; cell < 9; cell++) sum += matrix[cell]! * level(cell % 3 - 1, Math.floor(cell / 3) - 1);
    return sum / total + adjust;
  });
}

/** Makes each pixel a grey, from the levels of those at some distance from it. Beyond an edge, the edge repeats. */
function shade({ width, height, data }: ImageData, grey: (level: (dx: number, dy: number) => number) => number): void {
  const levels = new Float32Array(width * height);
  for (let at = 0; at < levels.length; at++) {
    levels[at] = 0.299 * data[4 * at]! + 0.587 * data[4 * at + 1]! + 0.114 * data[4 * at + 2]!;
  }
  let [x, y] = [0, 0];
  const within = (at: number, length: number) => Math.max(0, Math.min(at, length - 1));
  const level = (dx: number, dy: number) => levels[within(y + dy, height) * width + within(x + dx, width)]!;
  for (y = 0; y < height; y++) {
    for (x = 0; x < width; x++) {
      const at = 4 * (y * width + x);
      data[at] = data[at + 1] = data[at + 2] = grey(level);
    }
  }
}
