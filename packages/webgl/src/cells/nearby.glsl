// Adds to each cell's facts the greatest value within so many cells.
uniform float u_clearance;

void main() {
  vec2 at = floor(v_texel) + 0.5;
  float greatest = 0.0;
  for (float y = -u_clearance; y <= u_clearance; y++) {
    for (float x = -u_clearance; x <= u_clearance; x++) greatest = max(greatest, fetch(SOURCE, at + vec2(x, y)).g);
  }
  emit(vec4(fetch(SOURCE, at).rgb, greatest));
}
