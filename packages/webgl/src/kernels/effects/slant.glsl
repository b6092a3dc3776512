// A list of fetches around a point that may be sheared. See SlantStep in @gpu-blur/math.
uniform float u_slope;
uniform vec2 u_cycle; // start and period, or a period of 0
uniform bool u_isCubic;
uniform float u_softness;
uniform vec3 u_taps[TAP_CAPACITY]; // offset and weight
uniform int u_count;

// Each weight mixes the Catmull-Rom spline's with the B-spline's. One bilinear fetch serves the two middle texels.
vec4 cubicAt(vec2 at, vec2 across) {
  float past = fract(dot(at, across) - 0.5);
  vec2 texel = at - past * across;
  float rest = 1.0 - past;
  float before = mix(-0.5 * past * rest * rest, rest * rest * rest / 6.0, u_softness);
  float next = mix(past * (0.5 + past * (2.0 - 1.5 * past)), (1.0 + 3.0 * past * (1.0 + past * rest)) / 6.0, u_softness);
  float after = mix(-0.5 * past * past * rest, past * past * past / 6.0, u_softness);
  float pair = 1.0 - before - after;
  vec4 middle = fetch(SOURCE, texel + across * clamp(next / pair, 0.0, 1.0));
  vec4 spline = pair * middle + before * fetch(SOURCE, texel - across) + after * fetch(SOURCE, texel + 2.0 * across);
  return max(spline, middle - 0.5 * abs(middle));
}

void main() {
  vec2 across = u_along.yx;
  vec2 centre = v_input + across * (u_slope * dot(v_texel, u_along));
  centre -= across * (u_cycle.y * floor((dot(centre, across) - u_cycle.x) / max(u_cycle.y, 1.0)));
  vec4 sum = vec4(0.0);
  int i = 0;
  if (u_isCubic) {
    do sum += u_taps[i].z * cubicAt(centre + u_taps[i].xy, across);
    while (++i < u_count);
  } else {
    do sum += u_taps[i].z * fetch(SOURCE, centre + u_taps[i].xy);
    while (++i < u_count);
  }
  emit(sum);
}
