// A page that blurs only HTML, evenly, fetches none of these.
import { Lazy } from './lazy.js';

export const paintedStage = /* @__PURE__ */ new Lazy(
  'pictures and shapes',
  () => import('./stages/painted-stage.js'),
);
export const canvasPainter = /* @__PURE__ */ new Lazy(
  'the GPU',
  () => import('./painters/canvas-painter.js'),
);
export const shapeChecks = /* @__PURE__ */ new Lazy('ramps and regions', () => import('./shape-checks.js'));
