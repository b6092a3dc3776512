import { Lazy } from '../loading/lazy.js';

export const canvasPainter = /* @__PURE__ */ new Lazy('the GPU', () => import('./canvas-painter.js'));
