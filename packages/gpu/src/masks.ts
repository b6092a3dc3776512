// Steps that come before a plan, and give it another mask or another source.
import type { Size } from '@gpu-blur/math';
import { REFINING, refiningGrid } from '@gpu-blur/math/internal';
import type { GpuDevice } from './device.js';
import type { Draw, Mapping } from './kernels.js';
import type { Format, Surface } from './surface.js';

/** An uploaded image, which may have straight alpha. */
interface Image {
  surface: Surface;
  straight: boolean;
}

/** From the texels of one surface to those of another that covers the same image. */
const stretching = (from: Size, to: Size): Mapping => [to.width / from.width, to.height / from.height, 0, 0];

function drawn(device: GpuDevice, size: Size, format: Format, draw: Draw): Surface {
  const surface = device.pool.acquire(size, format);
  device.draw({ surface, load: 'discard' }, draw);
  return surface;
}

/** `refinedMask` of @gpu-blur/math. The result has the image's size, and holds the mask in every channel. */
export function drawRefinedMask(device: GpuDevice, { surface, straight }: Image, rough: Surface): Surface {
  const grid = refiningGrid(surface, rough);
  const predict = (size: Size, from: { MASK: Surface } | { FITS: Surface }): Surface => {
    const [[name, guess]] = Object.entries(from);
    return drawn(device, size, 'bytes', {
      kernel: 'predictMask',
      constants: { STRAIGHT_SOURCE: straight, WITH_COLOUR: size === grid },
      inputs: { SOURCE: { surface, unfiltered: size !== grid }, [name]: { surface: guess } },
      toInput: stretching(size, surface),
      uniforms: { toGuess: stretching(size, guess), unsure: REFINING.unsure },
    });
  };

  let mask = predict(grid, { MASK: rough });
  for (let round = 1; round <= REFINING.rounds; round++) {
    const fits = drawn(device, grid, device.rendersHalfFloats ? 'half' : 'packed', {
      kernel: 'fitMask',
      constants: { RADIUS: REFINING.radius },
      inputs: { SOURCE: { surface: mask, unfiltered: true } },
      uniforms: { colourNoise: REFINING.colourNoise },
    });
    device.pool.release(mask);
    mask = predict(round < REFINING.rounds ? grid : surface, { FITS: fits });
    device.pool.release(fits);
  }
  return mask;
}

/** Draws the subject of an image over an opaque background of the same size. */
export function drawOverlay(
  device: GpuDevice,
  { surface, straight }: Image,
  background: Surface,
  mask: Surface,
): Surface {
  return drawn(device, surface, 'bytes', {
    kernel: 'overlay',
    constants: { STRAIGHT_SOURCE: straight },
    inputs: {
      SHARP: { surface, unfiltered: true },
      BACKGROUND: { surface: background, unfiltered: true },
      SUBJECT: { surface: mask },
    },
    uniforms: { toSubject: stretching(surface, mask) },
  });
}
