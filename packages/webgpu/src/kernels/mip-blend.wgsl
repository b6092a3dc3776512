const TURN = 6.2831853;

// calibratedMipAlpha of @gpu-blur/math.
fn alpha(wanted: f32) -> f32 {
  let sigma = wanted / (u.widening * (1.0 + u.swing * cos(TURN * fract(log2(max(wanted, 1.0))))));
  let ratio = u.texelArea / (TURN * (sigma * sigma + u.sharpVariance));
  return min(log(4.0) * ratio * ratio / (ratio + 1.0), 1.0);
}

fn main() -> vec4f {
  let sigma = u.sigma * strength(v_texel * u.toImage.xy + u.toImage.zw);
  return emit(mix(fetch_COARSER(v_input), fetch_SOURCE(v_texel), alpha(sigma)));
}
