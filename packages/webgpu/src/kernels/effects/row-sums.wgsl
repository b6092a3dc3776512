// The sums before each position of a row, in fixed point. The colour u.white counts as u.scale. Sums wrap around at 2³².
@compute @workgroup_size(WORKGROUP_SIZE)
fn computeMain(@builtin(global_invocation_id) thread: vec3u) {
  let row = i32(thread.x);
  if (row >= i32(u.size.y)) {
    return;
  }
  var sum = vec4u(0u);
  textureStore(TARGET_texture, vec2i(0, row), sum);
  for (var x = 0; x < i32(u.size.x); x++) {
    sum += vec4u(saturate(fetch_SOURCE(vec2f(vec2i(x, row)) + 0.5) / u.white) * u.scale + 0.5);
    textureStore(TARGET_texture, vec2i(x + 1, row), sum);
  }
}
