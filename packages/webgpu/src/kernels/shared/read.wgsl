// Reading inputs. For each input NAME, the header declares HAS_NAME and fetch_NAME(at); see fetch.wgsl.

// How an input's edge modes are applied. The numbers come from `viewOf` in @gpu-blur/gpu.
struct View {
  bounds: vec4f,
  texelSize: vec2f,
  fade: vec2f,
  image: vec4f,
  mirrored: vec2f,
  size: vec2f,
}

// These are constants, so the compiler drops the code that an input does not need.
struct Reading {
  wrapped: bool,
  bounded: bool,
  fades: bool,
  unfilterable: bool,
  guarded: bool,
}

// The fragment's centre, in the texels of the raster that is written and in those of the main input.
var<private> v_texel: vec2f;
var<private> v_input: vec2f;

// Applies the edge modes that the sampler cannot. Returns where to fetch, and how much of the fetch is not transparent.
fn confine(wanted: vec2f, view: View, reading: Reading) -> vec3f {
  var at = wanted;
  if (reading.wrapped) {
    let period = max(view.image.zw * (1.0 + view.mirrored), vec2f(1e-6));
    let inImage = at - view.image.xy;
    let phase = inImage - period * floor(inImage / period);
    at = select(at, view.image.xy + mix(phase, min(phase, period - phase), view.mirrored), view.image.zw > vec2f(0.0));
  }
  if (!reading.bounded) {
    return vec3f(at, 1.0);
  }
  let inside = clamp(at, view.bounds.xy, view.bounds.zw);
  let coverage = max(1.0 - abs(at - inside) * view.fade, vec2f(0.0));
  return vec3f(inside, select(1.0, coverage.x * coverage.y, reading.fades));
}

// A filter would spread one NaN or infinity over its whole support, so the fragment's last finite fetch, usually a
// neighbour, replaces it. The bits are tested because a compiler may assume that every float is finite.
var<private> lastFinite: vec4f;

fn finite(color: vec4f, guarded: bool) -> vec4f {
  const EXPONENT = vec4u(0x7F800000u);
  if (!guarded) {
    return color;
  }
  lastFinite = select(color, lastFinite, (bitcast<vec4u>(color) & EXPONENT) == EXPONENT);
  return lastFinite;
}
