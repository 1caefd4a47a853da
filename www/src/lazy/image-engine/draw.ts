// Draws an image as its spec says: scaled, cropped, rotated, on its background and in its relief.

import type { ReportedSubject } from "#core";
import { blankCanvas, type Picture, type Size } from "./canvas.js";
import type { Decoded } from "./decode.js";

/** Translucent, so that they suit any background. */
const LIGHT = "#e8e8e8c0";
const SHADOW = "#00000070";
const HOLLOW_BOX = "#808080";

const MAX_RASTER_PIXELS = 16 << 20;
const MAX_RASTERS = 128;
/** Browsers refuse larger canvases. */
const MAX_RASTER_SIDE = 16_000;

/** From the scaled image's pixels to those of a box that all of the subject fills. */
function placement([, { rotation = 0 }, fit]: ReportedSubject, box: Size): DOMMatrix {
  const [, , cropLeft, cropTop, cropWidth, cropHeight, outerWidth, outerHeight] = fit;
  return new DOMMatrix().scale(box.width / outerWidth, box.height / outerHeight)
    .translate(outerWidth / 2, outerHeight / 2)
    .rotate(rotation)
    .translate(-cropLeft - cropWidth / 2, -cropTop - cropHeight / 2);
}

/** From the image's own pixels to those of a box that all of the subject fills. */
export function ownPlacement(subject: ReportedSubject, own: Size, box: Size): DOMMatrix {
  const [, , [scaledWidth, scaledHeight]] = subject;
  return placement(subject, box).scale(scaledWidth / own.width, scaledHeight / own.height);
}

/** Fills `box` from the context's origin. Without a picture, it draws a hollow box. */
function draw(
  context: CanvasRenderingContext2D,
  image: Decoded,
  picture: Picture | null,
  subject: ReportedSubject,
  box: Size,
) {
  const [, look, [scaledWidth, scaledHeight, cropLeft, cropTop, cropWidth, cropHeight, outerWidth]] = subject;
  const ratio = box.width / outerWidth;
  if (!picture) return drawEdges(context, box, Math.ceil(ratio), HOLLOW_BOX, HOLLOW_BOX);
  context.save();
  context.setTransform(context.getTransform().multiply(placement(subject, box)));
  context.beginPath();
  context.rect(cropLeft, cropTop, cropWidth, cropHeight);
  context.clip();
  context.fillStyle = look.background ?? "transparent";
  context.fill();
  context.imageSmoothingEnabled = look.transformSmoothing ?? !(image.bitmap && scaledWidth >= image.width);
  // Without this, an image that is much reduced turns grainy.
  context.imageSmoothingQuality = "high";
  context.drawImage(picture, 0, 0, scaledWidth, scaledHeight);
  context.restore();
  const relief = Math.round(Math.trunc(look.relief ?? 0) * ratio);
  if (relief > 0) drawEdges(context, box, relief, LIGHT, SHADOW);
  if (relief < 0) drawEdges(context, box, -relief, SHADOW, LIGHT);
}

/** The top and left edges in one colour, and the others in another. */
function drawEdges(context: CanvasRenderingContext2D, box: Size, thickness: number, upper: string, lower: string) {
  const { width, height } = box;
  const [right, bottom] = [width - thickness, height - thickness];
  const corners = [[upper, `0 0`, `${thickness} ${thickness}`], [lower, `${width} ${height}`, `${right} ${bottom}`]];
  for (const [color, outer, inner] of corners) {
    context.fillStyle = color!;
    context.fill(new Path2D(`M0 ${height}L${outer} ${width} 0 ${right} ${thickness} ${inner} ${thickness} ${bottom}`));
  }
}

/**
 * Images drawn once at the size at which they are shown. Copying from these is quick, and gives the same pixels however
 * the copy is clipped. Drawing SVG does neither.
 */
export class Rasters {
  /** From the least recently drawn to the most. */
  readonly #rasters = new Map<string, { id: number; picture: Picture | null; canvas: HTMLCanvasElement }>();

  /** Fills `box` from the context's origin. */
  draw(
    context: CanvasRenderingContext2D,
    image: Decoded,
    picture: Picture | null,
    subject: ReportedSubject,
    box: Size,
  ): void {
    const { width, height } = box;
    if (width * height > MAX_RASTER_PIXELS / 2 || Math.max(width, height) > MAX_RASTER_SIDE) {
      return draw(context, image, picture, subject, box);
    }
    const key = JSON.stringify([subject, width, height]);
    const old = this.#rasters.get(key);
    const canvas = old?.canvas ?? blankCanvas(box).canvas;
    if (old?.picture !== picture) {
      canvas.width = width; // Clears it.
      canvas.oncontextlost = () => this.#rasters.delete(key);
      draw(canvas.getContext("2d")!, image, picture, subject, box);
    }
    context.drawImage(canvas, 0, 0);
    this.#rasters.delete(key);
    this.#rasters.set(key, { id: subject[0], picture, canvas });
    if (!old) this.#trim();
  }

  /** Drops those of one image. */
  forget(id: number): void {
    for (const [key, raster] of this.#rasters) if (raster.id === id) this.#rasters.delete(key);
  }

  #trim(): void {
    let pixels = 0;
    for (const [index, [key, { canvas }]] of [...this.#rasters].reverse().entries()) {
      pixels += canvas.width * canvas.height;
      if (index >= MAX_RASTERS || pixels > MAX_RASTER_PIXELS) this.#rasters.delete(key);
    }
  }
}
