import type { EffectPass, HighlightsStep } from '@gpu-blur/math/internal';
import type { ImageContext, OpenRaster, Rows, Span } from '../rows.js';
import { blocks } from './blocks.js';
import { disc } from './disc.js';
import { radial, slant } from './fetching.js';

function brightened(
  { workspace }: ImageContext,
  { width, write }: Rows,
  { gain, threshold }: HighlightsStep,
): Rows {
  return {
    width,
    write(y, to) {
      write(y, to);
      workspace.kernels.brightenRow(to, width, gain, threshold);
    },
  };
}

export function effect(context: ImageContext, pass: EffectPass, span: Span, open: OpenRaster): Rows {
  const { step } = pass;
  switch (step.type) {
    case 'slant':
      return slant(context, pass, step, span, open);
    case 'radial':
      return radial(context, pass, step, span, open);
    case 'disc':
      return disc(context, pass, step, span, open);
    case 'blocks':
      return blocks(context, pass, step, span, open);
    case 'highlights':
      return brightened(context, open(pass.input, span), step);
  }
}
