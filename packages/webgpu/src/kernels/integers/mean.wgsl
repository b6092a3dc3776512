// One 3×3 mean, in 32 bits: hundreds of iterations would accumulate error in half floats.
fn load(x: i32, y: i32) -> vec4f {
  let stored = exact_SOURCE(vec2i(x, y));
  return select(vec4f(stored), bitcast<vec4f>(stored), FLOAT_BITS);
}

// Adding differences keeps a rounded weight from scaling the image. `side` is the weight of a neighbour.
fn meanOf(before: vec4f, middle: vec4f, after: vec4f, side: f32) -> vec4f {
  return middle + side * ((before - middle) + (after - middle));
}

fn rowMean(columns: vec3i, y: i32) -> vec4f {
  return meanOf(load(columns.x, y), load(columns.y, y), load(columns.z, y), u.side.x);
}

fn main() -> vec4u {
  let at = vec2i(v_texel);
  let last = vec2i(u.last);
  // One texel past the border, mirroring is clamping.
  var low = max(at - 1, vec2i(0));
  var high = min(at + 1, last);
  if (REPEAT) {
    low = select(low, last, low == at);
    high = select(high, vec2i(0), high == at);
  }
  let columns = vec3i(low.x, at.x, high.x);
  let mean = meanOf(rowMean(columns, low.y), rowMean(columns, at.y), rowMean(columns, high.y), u.side.y);
  return select(vec4u(round(mean)), bitcast<vec4u>(mean), FLOAT_BITS);
}
