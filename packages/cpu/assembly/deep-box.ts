// The box for floats and 16 bits. A running sum of f32 would drift along the line, so this one is of f64.
import { PIXEL } from './lanes';

/** Two of a pixel's channels. */
function pairAt(address: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(address));
}

function firstWindow(line: usize, start: usize): v128 {
  let sum = f64x2.splat(0);
  for (; load<i32>(start, 8); start += 16) {
    let span = f64x2.splat(0);
    let at = line + load<usize>(start);
    for (let count = load<i32>(start, 8); count > 0; count--, at += load<usize>(start, 4))
      span = f64x2.add(span, pairAt(at));
    sum = f64x2.add(sum, f64x2.mul(span, f64x2.splat(<f64>load<f32>(start, 12))));
  }
  return sum;
}

function slidePair(to: usize, line: usize, start: usize, spans: usize, beforeTail: usize, radius: f64): void {
  const whole = f64x2.splat(1 / (2 * radius + 1));
  const ends = f64x2.splat(radius - floor(radius));
  let sum = firstWindow(line, start);
  let left = pairAt(line + beforeTail);
  for (; load<i32>(spans, 16); spans += 20) {
    let head = line + load<usize>(spans);
    let tail = line + load<usize>(spans, 8);
    const headStride = load<usize>(spans, 4);
    const tailStride = load<usize>(spans, 12);
    const end = to + PIXEL * load<usize>(spans, 16);
    for (; to < end; to += PIXEL, head += headStride, tail += tailStride) {
      const right = pairAt(head);
      const mean = f64x2.mul(f64x2.add(sum, f64x2.mul(f64x2.add(left, right), ends)), whole);
      v128.store64_lane(to, f32x4.demote_f64x2_zero(mean), 0);
      left = pairAt(tail);
      sum = f64x2.add(sum, f64x2.sub(right, left));
    }
  }
}

/** Takes the arguments of `boxLine`. */
export function deepBoxLine(
  to: usize,
  line: usize,
  start: usize,
  spans: usize,
  beforeTail: usize,
  radius: f64,
): void {
  slidePair(to, line, start, spans, beforeTail, radius);
  slidePair(to + 8, line + 8, start, spans, beforeTail, radius);
}

/** Takes the arguments of `storeTransposed`, and keeps the floats. */
export function storeDeepTransposed(
  to: usize,
  toStride: usize,
  strip: usize,
  lineStride: usize,
  count: usize,
): void {
  for (const end = strip + PIXEL * count; strip < end; strip += PIXEL, to += toStride) {
    for (let line: usize = 0; line < 8; line++)
      v128.store(to + PIXEL * line, v128.load(strip + line * lineStride));
  }
}

/** Takes the arguments of `loadTiledRow`. */
export function loadDeepTiledRow(to: usize, from: usize, stride: usize, count: usize): void {
  for (const end = to + PIXEL * count; to < end; to += 8 * PIXEL, from += stride) {
    for (let at: usize = 0; at < 8 * PIXEL; at += PIXEL) v128.store(to + at, v128.load(from + at));
  }
}
