// Four parts load on demand: this stage, the canvas painter, painters/cpu.ts and page/react-hydration.ts. A page that
// blurs only HTML, evenly, fetches none. So the modules that load at once import the maths file by file: a bundler
// that splits code takes all that an index file leads to for shared, and would put the planners in the first download.
import { Lazy } from '../loading/lazy.js';

export const paintedStage = /* @__PURE__ */ new Lazy(
  'pictures and shapes',
  () => import('./painted-stage.js'),
);
