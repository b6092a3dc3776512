// Converts between colours and what an integer surface holds: fixed point, in which sums are exact, or the bits
// of floats, for values that have no bounds. White is u.scale as an integer, and u.white as a colour.
fn main() -> Stored {
  if (!INTEGER_TARGET) {
    let stored = exact_SOURCE(vec2i(v_input));
    return Stored(emit(select(vec4f(stored) / u.scale * u.white, bitcast<vec4f>(stored), FLOAT_BITS)));
  }
  let color = fetch_SOURCE(floor(v_input) + 0.5);
  return Stored(select(vec4u(saturate(color / u.white) * u.scale + 0.5), bitcast<vec4u>(color), FLOAT_BITS));
}
