// The filters that do the effects' jobs in Pixi and three.js, each set to the variance of our effect at a sigma.
import { MotionBlurFilter } from 'pixi-filters/motion-blur';
import { PixelateFilter } from 'pixi-filters/pixelate';
import { RadialBlurFilter } from 'pixi-filters/radial-blur';
import { ZoomBlurFilter } from 'pixi-filters/zoom-blur';
import type { Filter } from 'pixi.js';
import { DataTexture, LinearFilter, ShaderMaterial, UniformsUtils, WebGLRenderer } from 'three';
import { FullScreenQuad } from 'three/addons/postprocessing/Pass.js';
import { BokehShader } from 'three/addons/shaders/BokehShader.js';
import type { Peer } from './peer.js';
import { pixiPeer } from './pixi.js';
import { readPixels } from './rig.js';

export const MOTION_DEGREES = 30;

/** Pixi's default of 5 samples gives five ghosts. This many cost about as much as our effects. */
const SAMPLES = 15;

/** An even spread is this many deviations long. */
const EVEN_SPREAD = Math.sqrt(12);

interface Frame {
  center: { x: number; y: number };
  /** The distance from the centre to a corner. */
  reach: number;
}

function pixiEffect(name: string, makeFilter: (sigma: number, frame: Frame) => Filter): Peer {
  return {
    name,
    edge: 'clamp',
    open(image) {
      const center = { x: image.width / 2, y: image.height / 2 };
      const frame = { center, reach: Math.hypot(center.x, center.y) };
      const unpadded = (sigma: number): Filter => Object.assign(makeFilter(sigma, frame), { padding: 0 });
      return pixiPeer(name, undefined, unpadded).open(image);
    },
  };
}

export const motionPeer = pixiEffect('Pixi MotionBlurFilter', (sigma) => {
  const [length, radians] = [EVEN_SPREAD * sigma, (MOTION_DEGREES * Math.PI) / 180];
  return new MotionBlurFilter({
    velocity: { x: length * Math.cos(radians), y: length * Math.sin(radians) },
    kernelSize: SAMPLES,
  });
});

/** Its weights are a parabola, whose deviation is 1 / √20 of its length. */
export const zoomPeer = pixiEffect(
  'Pixi ZoomBlurFilter',
  (sigma, { center, reach }) => new ZoomBlurFilter({ strength: (Math.sqrt(20) * sigma) / reach, center }),
);

export const spinPeer = pixiEffect(
  'Pixi RadialBlurFilter',
  (sigma, { center, reach }) =>
    new RadialBlurFilter({
      angle: (EVEN_SPREAD * sigma * 180) / (Math.PI * reach),
      center,
      kernelSize: SAMPLES,
    }),
);

export const pixelatePeer = pixiEffect(
  'Pixi PixelateFilter',
  (sigma) => new PixelateFilter(Math.round(EVEN_SPREAD * sigma)),
);

/** The outermost samples of the shader lie this share of `maxblur` from the centre, in widths of the image. */
const BOKEH_RADIUS = 0.4;

export const lensPeer: Peer = {
  name: 'three.js BokehShader',
  edge: 'clamp',
  open({ data, width, height }) {
    const renderer = new WebGLRenderer();
    renderer.setSize(width, height);
    const texture = Object.assign(new DataTexture(new Uint8Array(data.buffer), width, height), {
      magFilter: LinearFilter,
      minFilter: LinearFilter,
      needsUpdate: true,
    });
    const uniforms = UniformsUtils.clone(BokehShader.uniforms);
    const quad = new FullScreenQuad(new ShaderMaterial({ ...BokehShader, uniforms }));
    // With a far focus and a wide aperture, every pixel gets the largest blur.
    Object.assign(uniforms, {
      tColor: { value: texture },
      aspect: { value: width / height },
      focus: { value: 1e4 },
      aperture: { value: 1 },
    });
    return {
      prepare: (_, sigma) => () => {
        uniforms.maxblur.value = (2 * sigma) / (BOKEH_RADIUS * width);
        quad.render(renderer);
      },
      read: (columns, rows) => readPixels(renderer.getContext() as WebGL2RenderingContext, columns, rows),
      dispose: () => renderer.forceContextLoss(),
    };
  },
};
