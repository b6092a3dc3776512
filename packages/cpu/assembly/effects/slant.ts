import { addProduct, PIXEL } from '../lanes';
import { fetch } from './image';

function mix(from: f32, to: f32, share: f32): f32 {
  return from + (to - from) * share;
}

/** Interpolates along the unit vector (acrossX, acrossY). Each weight mixes the Catmull-Rom spline's with the B-spline's. */
function cubicAt(x: f32, y: f32, acrossX: f32, acrossY: f32, softness: f32): v128 {
  const position = x * acrossX + y * acrossY - 0.5;
  const past = position - floor(position);
  const rest: f32 = 1 - past;
  const before = mix(-0.5 * past * rest * rest, (rest * rest * rest) / 6, softness);
  const next = mix(past * (0.5 + past * (2 - 1.5 * past)), (1 + 3 * past * (1 + past * rest)) / 6, softness);
  const after = mix(-0.5 * past * past * rest, (past * past * past) / 6, softness);
  const pair: f32 = 1 - before - after;
  const toMiddle = min<f32>(max<f32>(next / pair, 0), 1) - past;
  const middle = fetch(x + acrossX * toMiddle, y + acrossY * toMiddle);
  let spline = f32x4.mul(middle, f32x4.splat(pair));
  spline = addProduct(spline, fetch(x - acrossX * (1 + past), y - acrossY * (1 + past)), f32x4.splat(before));
  spline = addProduct(spline, fetch(x + acrossX * (2 - past), y + acrossY * (2 - past)), f32x4.splat(after));
  return f32x4.pmax(spline, addProduct(middle, f32x4.abs(middle), f32x4.splat(-0.5)));
}

/**
 * Sums a list of taps around each of `count` points of the selected image. A point is two f32, and a tap is three: its
 * offset and its weight. `cubicAxis` is the axis to interpolate with a cubic, or −1.
 */
export function slantRow(
  to: usize,
  count: usize,
  points: usize,
  taps: usize,
  tapsEnd: usize,
  cubicAxis: i32,
  softness: f32,
): void {
  const acrossY = <f32>cubicAxis;
  for (let index: usize = 0; index < count; index++) {
    const centreX = load<f32>(points + 8 * index);
    const centreY = load<f32>(points + 8 * index, 4);
    let sum = f32x4.splat(0);
    for (let tap = taps; tap < tapsEnd; tap += 12) {
      const x = centreX + load<f32>(tap);
      const y = centreY + load<f32>(tap, 4);
      const value = cubicAxis < 0 ? fetch(x, y) : cubicAt(x, y, 1 - acrossY, acrossY, softness);
      sum = addProduct(sum, value, v128.load32_splat(tap + 8));
    }
    v128.store(to + PIXEL * index, sum);
  }
}
