fn main() -> vec4f {
  let stored = fetch_SHARP(v_texel);
  let sharp = converted(stored);
  var blurred = sharp;
  var shown = 0.0;
  if (HAS_SOURCE) {
    blurred = fetch_SOURCE(v_input);
    shown = 1.0;
  }
  if (HAS_SOURCE && HAS_MASK) {
    let weight = select(blurred.a, fetch_WEIGHTS(v_input).a, HAS_WEIGHTS);
    shown = background(v_texel);
    blurred = (blurred + u.ownWeight * sharp) / (weight + u.ownWeight);
  }
  if (HAS_COVERAGE) {
    shown *= fetch_COVERAGE(v_texel).r;
  }
  // A sharp pixel is kept bit for bit, with no trip through linear light and no dither.
  return select(emit(mix(sharp, blurred, shown)), stored, !RESIZED && shown < 1e-4);
}
