// A whole image in memory, which the kernels of effects can fetch from anywhere, as a shader does from a texture.
import { addProduct, PIXEL } from '../lanes';

// The edge modes, in the order of EDGES in @gpu-blur/math.
const MIRROR = 0;
const CLAMP = 1;
const REPEAT = 2;

let pixels: usize = 0;
let width: i32 = 0;
let height: i32 = 0;
let edgeX: i32 = 0;
let edgeY: i32 = 0;

/** Chooses the image that `fetch` reads. */
export function selectImage(address: usize, columns: i32, rows: i32, alongX: i32, alongY: i32): void {
  pixels = address;
  width = columns;
  height = rows;
  edgeX = alongX;
  edgeY = alongY;
}

/** Returns −1 for a transparent pixel. */
function extendedIndex(index: i32, length: i32, edge: i32): i32 {
  if (<u32>index < <u32>length) return index;
  if (edge == CLAMP) return index < 0 ? 0 : length - 1;
  if (edge != MIRROR && edge != REPEAT) return -1;
  const period = edge == MIRROR ? 2 * length : length;
  const phase = ((index % period) + period) % period;
  return phase < length ? phase : period - 1 - phase;
}

function pixelAt(x: i32, y: i32): v128 {
  return (x | y) < 0 ? f32x4.splat(0) : v128.load(pixels + PIXEL * <usize>(y * width + x));
}

function mix(from: v128, to: v128, share: v128): v128 {
  return addProduct(from, f32x4.sub(to, from), share);
}

/** The bilinear value at a point in texel space. */
export function fetch(x: f32, y: f32): v128 {
  const left = floor(x - 0.5);
  const top = floor(y - 0.5);
  const blendX = f32x4.splat(x - 0.5 - left);
  const blendY = f32x4.splat(y - 0.5 - top);
  const column = <i32>left;
  const row = <i32>top;
  if (<u32>column < <u32>(width - 1) && <u32>row < <u32>(height - 1)) {
    const upper = pixels + PIXEL * <usize>(row * width + column);
    const lower = upper + PIXEL * <usize>width;
    return mix(
      mix(v128.load(upper), v128.load(upper, 16), blendX),
      mix(v128.load(lower), v128.load(lower, 16), blendX),
      blendY,
    );
  }
  const x0 = extendedIndex(column, width, edgeX);
  const x1 = extendedIndex(column + 1, width, edgeX);
  const y0 = extendedIndex(row, height, edgeY);
  const y1 = extendedIndex(row + 1, height, edgeY);
  return mix(
    mix(pixelAt(x0, y0), pixelAt(x1, y0), blendX),
    mix(pixelAt(x0, y1), pixelAt(x1, y1), blendX),
    blendY,
  );
}
