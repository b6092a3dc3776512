// The entry points of every kernel that draws. The kernel supplies `main`, and the header says what `Stored` is.

// One triangle that covers the target. A scissor rectangle limits it to each window.
@vertex
fn vertexMain(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
  return vec4f(vec2f(vec2u(index & 1u, index >> 1u)) * 4.0 - 1.0, 0.0, 1.0);
}

@fragment
fn fragmentMain(@builtin(position) position: vec4f) -> @location(0) Stored {
  v_texel = position.xy - u.origin;
  v_input = v_texel * u.toInput.xy + u.toInput.zw;
  let result = main();
  if (SRGB_TARGET) {
    // The GPU encodes what is written to an -srgb texture, and the result is encoded already.
    let color = saturate(vec4f(result));
    return Stored(vec4f(fromSrgb(color.rgb), color.a));
  }
  return result;
}
