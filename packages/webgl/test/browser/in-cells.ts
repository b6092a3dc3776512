// Blurs by cells even where the picture is small, so that the reference is quick.
import { withSurvey } from '@gpu-blur/math/internal';
import { grey, paint } from '@gpu-blur/testing';
import { callForImageData, holdSource } from '@gpu-blur/webgl/internal/functions/public-call.js';

export function blurInCells(source, options, call = callForImageData) {
  return call(() => ({ image: holdSource(source, 'source', 'any'), optimise: withSurvey }), options);
}

/** Five cells by three, the last of them slim. */
export const [WIDTH, HEIGHT] = [259, 137];

/** One cell is all subject, some are on its outline, and the right ones are far from it. */
export const corner = paint(87, 46, (x, y) => grey(255 * Math.min(Math.max(36 - Math.hypot(x, y), 0), 1)));

/** Flat zones, each of which holds a cell with its rim, or only part of one. */
export function terraces(upper, lower) {
  return paint(WIDTH, HEIGHT, (x, y) => grey((y < 80 ? upper : lower)[Math.min(Math.floor(x / 101), 2)]));
}
