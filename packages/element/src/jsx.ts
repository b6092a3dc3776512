// Types for <gpu-blur> in React's JSX. Import this once: import type {} from '@gpu-blur/element/jsx';
import type * as React from 'react';
import type { GpuBlur } from './gpu-blur.js';
import type { BlurErrorEvent } from './types.js';

type Settable =
  | 'alt'
  | 'colorSpace'
  | 'crossOrigin'
  | 'dither'
  | 'edge'
  | 'light'
  | 'live'
  | 'mask'
  | 'method'
  | 'ramp'
  | 'regions'
  | 'sigmaMap'
  | 'spill'
  | 'src';

/** The props of `<gpu-blur>`, for use with any JSX framework. */
export interface GpuBlurProps extends Partial<Pick<GpuBlur, Settable>> {
  sigma?: GpuBlur['sigma'] | string;
  radius?: GpuBlur['radius'] | string;
  backdrop?: GpuBlur['backdrop'] | boolean;
  passes?: number | string;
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
