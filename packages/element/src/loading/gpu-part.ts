import { Lazy } from './lazy.js';

export const canvasStage = /* @__PURE__ */ new Lazy(
  'the GPU',
  'CanvasStage',
  () => import('../cycle/canvas-stage.js'),
);
