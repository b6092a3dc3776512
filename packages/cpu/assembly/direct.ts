// A short symmetric filter on opaque pixels. A row of words holds R, G and B as i16, and no alpha, so that a v128 takes
// nearly three pixels where floats give it one. The two taps at each distance have one weight, so they are added first.
// One multiply-add then takes a group of two distances. The centre counts as two taps of half its weight.

const WORD_PIXEL: usize = 6;

/** The weights are i16, from the centre outward, with 15 bits of fraction. The words between the passes have 6. */
const WEIGHT_BITS = 15;
const WORD_BITS = 6;

/** The most pixels that the filter reads on each side of the centre. */
const MOST_RADIUS: usize = 7;

/** Converts RGBA bytes to words, eight pixels at a time. */
export function bytesToWords(to: usize, bytes: usize, count: usize): void {
  for (const end = bytes + 4 * count; bytes < end; bytes += 32, to += 48) {
    const first = i8x16(0, -1, 1, -1, 2, -1, 4, -1, 5, -1, 6, -1, 8, -1, 9, -1);
    const second = i8x16(2, -1, 4, -1, 5, -1, 6, -1, 8, -1, 9, -1, 10, -1, 12, -1);
    const third = i8x16(5, -1, 6, -1, 8, -1, 9, -1, 10, -1, 12, -1, 13, -1, 14, -1);
    v128.store(to, i8x16.swizzle(v128.load(bytes), first));
    v128.store(to, i8x16.swizzle(v128.load(bytes, 8), second), 16);
    v128.store(to, i8x16.swizzle(v128.load(bytes, 16), third), 32);
  }
}

function addLow(sum: v128, near: v128, far: v128, weights: v128): v128 {
  return i32x4.add(sum, i32x4.dot_i16x8_s(i16x8.shuffle(near, far, 0, 8, 1, 9, 2, 10, 3, 11), weights));
}

function addHigh(sum: v128, near: v128, far: v128, weights: v128): v128 {
  return i32x4.add(sum, i32x4.dot_i16x8_s(i16x8.shuffle(near, far, 4, 12, 5, 13, 6, 14, 7, 15), weights));
}

function pairAt(before: usize, after: usize): v128 {
  return i16x8.add(v128.load(before), v128.load(after));
}

function toWords(low: v128, high: v128, shift: i32): v128 {
  return i16x8.narrow_i32x4_s(i32x4.shr_s(low, shift), i32x4.shr_s(high, shift));
}

/** The vertical filter. For each distance, `rows` holds the addresses of the rows above and below. */
export function sumWordRows(to: usize, count: usize, rows: usize, weights: usize, groups: usize): void {
  const shift = WEIGHT_BITS - WORD_BITS;
  const half = i32x4.splat(1 << (shift - 1));
  for (let at: usize = 0; at < WORD_PIXEL * count; at += 64) {
    let aLow = half;
    let aHigh = half;
    let bLow = half;
    let bHigh = half;
    let cLow = half;
    let cHigh = half;
    let dLow = half;
    let dHigh = half;
    for (let group: usize = 0; group < groups; group++) {
      const nearBefore = at + load<usize>(rows + 16 * group);
      const nearAfter = at + load<usize>(rows + 16 * group, 4);
      const farBefore = at + load<usize>(rows + 16 * group, 8);
      const farAfter = at + load<usize>(rows + 16 * group, 12);
      const both = v128.load32_splat(weights + 4 * group);
      let near = pairAt(nearBefore, nearAfter);
      let far = pairAt(farBefore, farAfter);
      aLow = addLow(aLow, near, far, both);
      aHigh = addHigh(aHigh, near, far, both);
      near = pairAt(nearBefore + 16, nearAfter + 16);
      far = pairAt(farBefore + 16, farAfter + 16);
      bLow = addLow(bLow, near, far, both);
      bHigh = addHigh(bHigh, near, far, both);
      near = pairAt(nearBefore + 32, nearAfter + 32);
      far = pairAt(farBefore + 32, farAfter + 32);
      cLow = addLow(cLow, near, far, both);
      cHigh = addHigh(cHigh, near, far, both);
      near = pairAt(nearBefore + 48, nearAfter + 48);
      far = pairAt(farBefore + 48, farAfter + 48);
      dLow = addLow(dLow, near, far, both);
      dHigh = addHigh(dHigh, near, far, both);
    }
    v128.store(to + at, toWords(aLow, aHigh, shift));
    v128.store(to + at, toWords(bLow, bHigh, shift), 16);
    v128.store(to + at, toWords(cLow, cHigh, shift), 32);
    v128.store(to + at, toWords(dLow, dHigh, shift), 48);
  }
}

/** Fills a row's gutters. `sources` holds the column to copy to each gutter pixel, from left to right. */
export function extendWords(row: usize, count: usize, sources: usize): void {
  for (let pixel: usize = 0; pixel < 2 * MOST_RADIUS; pixel++) {
    const to = row + WORD_PIXEL * (pixel - MOST_RADIUS + (pixel < MOST_RADIUS ? 0 : count));
    const from = row + WORD_PIXEL * load<usize>(sources + 4 * pixel);
    store<u32>(to, load<u32>(from));
    store<u16>(to, load<u16>(from, 4), 4);
  }
}

/** `left` is `MOST_RADIUS` pixels left of the centre, so that each load has a constant offset that is not negative. */
function pairAround(left: usize, distance: usize): v128 {
  return pairAt(left + WORD_PIXEL * (MOST_RADIUS - distance), left + WORD_PIXEL * (MOST_RADIUS + distance));
}

/** Filters eight words along their row, into whole levels. */
function filterEight(
  left: usize,
  groups: usize,
  first: v128,
  second: v128,
  third: v128,
  fourth: v128,
  half: v128,
): v128 {
  let near = pairAround(left, 0);
  let far = pairAround(left, 1);
  let low = addLow(half, near, far, first);
  let high = addHigh(half, near, far, first);
  if (groups > 1) {
    near = pairAround(left, 2);
    far = pairAround(left, 3);
    low = addLow(low, near, far, second);
    high = addHigh(high, near, far, second);
  }
  if (groups > 2) {
    near = pairAround(left, 4);
    far = pairAround(left, 5);
    low = addLow(low, near, far, third);
    high = addHigh(high, near, far, third);
  }
  if (groups > 3) {
    near = pairAround(left, 6);
    far = pairAround(left, 7);
    low = addLow(low, near, far, fourth);
    high = addHigh(high, near, far, fourth);
  }
  return toWords(low, high, WEIGHT_BITS + WORD_BITS);
}

function filterLine(to: usize, row: usize, count: usize, weights: usize, groups: usize): void {
  const first = v128.load32_splat(weights);
  const second = v128.load32_splat(weights, 4);
  const third = v128.load32_splat(weights, 8);
  const fourth = v128.load32_splat(weights, 12);
  const half = i32x4.splat(1 << (WEIGHT_BITS + WORD_BITS - 1));
  let left = row - WORD_PIXEL * MOST_RADIUS;
  for (const end = to + 3 * count; to < end; to += 8, left += 16) {
    const levels = filterEight(left, groups, first, second, third, fourth, half);
    v128.store64_lane(to, i8x16.narrow_i16x8_u(levels, levels), 0);
  }
}

/** The horizontal filter, from a row with gutters to RGB bytes. */
export function filterWordsToBytes(to: usize, row: usize, count: usize, weights: usize, groups: usize): void {
  // A constant number of groups leaves no branch in the loop, and keeps the weights in registers.
  if (groups == 1) filterLine(to, row, count, weights, 1);
  else if (groups == 2) filterLine(to, row, count, weights, 2);
  else if (groups == 3) filterLine(to, row, count, weights, 3);
  else filterLine(to, row, count, weights, 4);
}
