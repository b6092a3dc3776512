// How much of a pixel is background, as opposed to the subject.
fn background(at: vec2f) -> f32 {
  return saturate(1.0 - fetch_MASK(at * u.toMask.xy + u.toMask.zw).r);
}

fn maskWeight(at: vec2f) -> f32 {
  let share = max(background(at), 1e-4);
  var weight = u.backgroundWeight;
  for (var power = 0; power < MASK_EXPONENT; power++) {
    weight *= share;
  }
  return weight;
}
