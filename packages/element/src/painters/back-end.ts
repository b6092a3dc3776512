import type { HeldSource } from '@gpu-blur/webgl/internal';
import type { Request } from './request.js';

/** All that a back end needs to blur onto a canvas. */
export interface Drawing extends Request {
  picture: HeldSource;
  sigmaMap?: HeldSource;
  mask?: HeldSource;
  colorSpace: PredefinedColorSpace;
}

export type DrawBlur = (context: CanvasRenderingContext2D, drawing: Drawing) => Promise<unknown>;
