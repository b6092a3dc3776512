// The TSL twin of three/copy.glsl.
import { Fn, max, screenCoordinate, sRGBTransferEOTF, sRGBTransferOETF, vec2, vec3, vec4 } from 'three/tsl';
import type { Node } from 'three/webgpu';

type Color = Node<'vec4'>;
type Curve = (color: Node<'vec3'>) => Node<'vec3'>;

/** Applies a curve to straight colour, or a fading edge would get a bright halo. Additive light has no alpha. */
function withCurve(given: Color, curve: Curve): Color {
  return Fn(() => {
    const color = vec4(given).toVar();
    const coverage = max(max(color.a, color.r), max(color.g, color.b)).clamp(1e-6, 1);
    return vec4(curve(color.rgb.div(coverage).max(0)).mul(coverage), color.a);
  })();
}

const encode: Curve = (color) => sRGBTransferOETF(color) as Node<'vec3'>;
const decode: Curve = (color) => sRGBTransferEOTF(color) as Node<'vec3'>;

/** The steps of the R2 sequence, which spreads its values more evenly than random noise does. */
const R2_STEPS = [0.7548777, 0.5698403] as const;

/** The noise is under half an 8-bit level, so a whole value stays unchanged. */
const NOISE_RANGE = 0.85 / 255;

const addNoise: Curve = (color) =>
  color
    .add(
      vec3(
        screenCoordinate
          .dot(vec2(...R2_STEPS))
          .fract()
          .sub(0.5)
          .mul(NOISE_RANGE),
      ),
    )
    .max(0);

export const toSrgb = (color: Color): Color => withCurve(color, encode);

/** What is left to do after a blur. Noise is added to sRGB values, since those are what the screen rounds. */
export interface Finish {
  /** The blur holds sRGB values, as opposed to linear light. */
  holdsSrgb: boolean;
  /** The result must hold sRGB values. */
  wantsSrgb: boolean;
  dither: boolean;
}

export function finished(blurred: Color, { holdsSrgb, wantsSrgb, dither }: Finish): Color {
  return withCurve(blurred, (color) => {
    const encoded = holdsSrgb ? color : encode(color);
    const dithered = dither ? addNoise(encoded) : encoded;
    return wantsSrgb ? dithered : decode(dithered);
  });
}
