// Types for <gpu-blur> in React's JSX. Import this once: import type {} from 'gpu-blur/jsx';
import type * as React from 'react';
import type { GpuBlur } from './element/gpu-blur.js';
import type { BlurErrorEvent } from './element/types.js';

type Settable =
  | 'alt'
  | 'colorSpace'
  | 'cover'
  | 'crossOrigin'
  | 'dither'
  | 'edge'
  | 'light'
  | 'live'
  | 'method'
  | 'spill'
  | 'src';

/**
 * The props of `<gpu-blur>`, for use with any JSX framework. Prefer text, numbers and booleans: a server cannot
 * write an array or an object into HTML, so those are missing until the page is hydrated.
 */
export interface GpuBlurProps extends Partial<Pick<GpuBlur, Settable>> {
  /** For two axes, prefer `"12 0"` to `[12, 0]`, which a server cannot render. */
  sigma?: GpuBlur['sigma'] | string;
  /** For two axes, prefer `"12 0"` to `[12, 0]`, which a server cannot render. */
  radius?: GpuBlur['radius'] | string;
  /** Prefer text, such as `"linear-gradient(1, 0)"`, to an object, which a server cannot render. */
  ramp?: GpuBlur['ramp'];
  /** Prefer text, such as `"xywh(10px 10px 90px 40px)"`, to an array, which a server cannot render. */
  regions?: GpuBlur['regions'];
  /** Prefer an address to an image, which a server cannot render. */
  sigmaMap?: GpuBlur['sigmaMap'];
  /** Prefer an address to an image, which a server cannot render. */
  mask?: GpuBlur['mask'];
  /** The address of a sigma map. */
  'sigma-map'?: string;
  'color-space'?: GpuBlur['colorSpace'];
  /** Prefer an id to an element, which a server cannot render. */
  backdrop?: GpuBlur['backdrop'] | boolean;
  passes?: number | string;
  angle?: number | string;
  highlights?: number | string;
  /** Prefer text, such as `"50% 40%"`, to a pair, which a server cannot render. */
  center?: GpuBlur['center'];
  blockSize?: GpuBlur['blockSize'] | string;
  'block-size'?: number | string;
  'onblur-render'?: (event: Event) => void;
  'onblur-error'?: (event: BlurErrorEvent) => void;
}

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares JSX as a namespace.
  namespace JSX {
    interface IntrinsicElements {
      'gpu-blur': React.DetailedHTMLProps<React.HTMLAttributes<GpuBlur>, GpuBlur> & GpuBlurProps;
    }
  }
}
