// The parts that load on demand, with painters/cpu.ts and page/react-hydration.ts. A page that blurs only HTML, evenly,
// fetches none of them. So the modules that load at once import the maths file by file: a bundler that splits code
// takes all that an index file leads to for shared, and would put the planners into the first download.
import { Lazy } from './lazy.js';

export const paintedStage = /* @__PURE__ */ new Lazy(
  'pictures and shapes',
  () => import('./stages/painted-stage.js'),
);
export const canvasPainter = /* @__PURE__ */ new Lazy(
  'the GPU',
  () => import('./painters/canvas-painter.js'),
);
