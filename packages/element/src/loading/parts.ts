// Five parts load on demand: the painted stage, the canvas stage, painters/effects.ts, painters/cpu.ts and
// page/react-hydration.ts. A page that blurs only HTML, evenly, fetches none. So the modules that load at once import
// the maths file by file: a bundler that splits code takes all that an index file leads to for shared, and would put
// the planners in the first download.
import { Lazy } from './lazy.js';

export const paintedStage = /* @__PURE__ */ new Lazy(
  'images, video and shapes',
  'PaintedStage',
  () => import('../cycle/painted-stage.js'),
);
