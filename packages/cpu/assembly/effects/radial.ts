import { addProduct, PIXEL } from '../lanes';
import { fetch } from './image';

let growthReal: f64 = 0;
let growthImaginary: f64 = 0;

/** Sets the two globals above to exp(z), by a series that is good for |z| up to ½. */
function setGrowth(real: f64, imaginary: f64): void {
  growthReal = 1;
  growthImaginary = 0;
  for (let power: f64 = 9; power > 0; power--) {
    const nextReal = 1 + (real * growthReal - imaginary * growthImaginary) / power;
    growthImaginary = (real * growthImaginary + imaginary * growthReal) / power;
    growthReal = nextReal;
  }
}

/** A zoom or a spin of the selected image, for `count` texels from the point (firstX, y) on. See RadialStep. */
export function radialRow(
  to: usize,
  count: usize,
  firstX: f64,
  y: f64,
  directionReal: f64,
  directionImaginary: f64,
  centerX: f64,
  centerY: f64,
  aspect: f64,
  deviation: f64,
  reach: f64,
  spacing: f64,
  leastStep: f64,
  mostStep: f64,
): void {
  for (let index: usize = 0; index < count; index++) {
    const x = firstX + <f64>index;
    // In these units the circles are round.
    const pointX = (x - centerX) / aspect;
    const pointY = y - centerY;
    const speed = sqrt(pointX * pointX + pointY * pointY) * max(aspect, 1);
    const stride = min(max(spacing / max(speed, 1e-6), leastStep), mostStep);
    // Neighbouring weights differ by a ratio that itself shrinks by a constant.
    setGrowth(reach > 0 ? -0.5 * (stride / deviation) * (stride / deviation) : 0, 0);
    const firstRatio = growthReal;

    let sum = fetch(<f32>x, <f32>y);
    let total: f64 = 1;
    for (let side: f64 = -1; side < 2; side += 2) {
      setGrowth(side * stride * directionReal, side * stride * directionImaginary);
      let atX = pointX;
      let atY = pointY;
      let weight: f64 = 1;
      let ratio = firstRatio;
      for (let t = stride; t < reach; t += stride) {
        const nextX = atX * growthReal - atY * growthImaginary;
        atY = atX * growthImaginary + atY * growthReal;
        atX = nextX;
        weight *= ratio;
        ratio *= firstRatio * firstRatio;
        sum = addProduct(
          sum,
          fetch(<f32>(centerX + atX * aspect), <f32>(centerY + atY)),
          f32x4.splat(<f32>weight),
        );
        total += weight;
      }
    }
    v128.store(to + PIXEL * index, f32x4.div(sum, f32x4.splat(<f32>total)));
  }
}
