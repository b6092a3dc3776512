import { GpuBlur } from './element/gpu-blur.js';

export * from './class.js';

// A server has no registry, and a page may have loaded a second copy.
if (typeof customElements !== 'undefined' && !customElements.get('gpu-blur'))
  customElements.define('gpu-blur', GpuBlur);

declare global {
  interface HTMLElementTagNameMap {
    'gpu-blur': GpuBlur;
  }
}
