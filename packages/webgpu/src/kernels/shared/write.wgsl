const LARGEST_HALF = 65504.0;

fn toSrgb(light: vec3f) -> vec3f {
  return select(light * 12.92, 1.055 * pow(light, vec3f(1.0 / 2.4)) - 0.055, light > vec3f(0.0031308));
}

fn fromSrgb(stored: vec3f) -> vec3f {
  return select(stored / 12.92, pow((stored + 0.055) / 1.055, vec3f(2.4)), stored > vec3f(0.04045));
}

// Brings a premultiplied colour into the form that the target wants.
fn emit(given: vec4f) -> vec4f {
  var color = given;
  if (CLIPS) {
    color = min(color, vec4f(color.a));
  }
  if (FROM_LINEAR) {
    let light = max(color.rgb, vec3f(0.0)) / max(color.a, 1e-6);
    var stored: vec3f;
    if (UNBOUNDED) {
      stored = toSrgb(light);
    } else {
      // A fit to the curve of toSrgb, within 0.01 levels up to white.
      let root = sqrt(sqrt(light));
      let curved = (((0.078474 * root - 0.329035) * root + 1.117549) * root + 0.197813) * root - 0.064801;
      stored = select(light * 12.92, curved, light > vec3f(0.0031308));
    }
    color = vec4f(color.a * stored, color.a);
  }
  if (DITHER) {
    // The R2 sequence in 16 bits. The noise is under half a level, so a whole value stays unchanged.
    let pixel = vec2u(v_texel);
    color += (f32((pixel.x * 49471u + pixel.y * 37345u) & 65535u) / 65536.0 - 0.5) * (0.85 / 255.0);
  }
  if (HALF_TARGET) {
    // Many GPUs truncate when they store half floats, which darkens every pass a little: round first.
    let bits = bitcast<vec4u>(clamp(color, vec4f(-LARGEST_HALF), vec4f(LARGEST_HALF)));
    color = bitcast<vec4f>((bits + 0x1000u) & vec4u(0xFFFFE000u));
  }
  return color;
}
