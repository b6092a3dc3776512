// Reduces a cell's texels along one axis to their least value, their greatest, and their steepest slopes along x and y,
// as change per cell side. Each is rounded conservatively. The pass along y reads the map, and the pass along x reads
// that result.
uniform vec3 u_cell;     // the first cell's start, the cells' spacing, and their length, in input texels
uniform vec2 u_perCell;  // the map's texels to a cell

// Keeps a float's rounding error from moving a value to the next level.
const float NEARLY_WHOLE = 1e-3;

void main() {
  vec2 texel = floor(v_texel);
  float start = u_cell.x + dot(texel, u_along) * u_cell.y;
  vec2 at = (texel + 0.5) * u_along.yx + (floor(start - 0.5) + 0.5) * u_along;
  float before = fetch(SOURCE, at).r;
  float least = 1.0;
  vec3 greatest = vec3(0.0); // value and slopes
  for (; dot(at, u_along) < start + u_cell.z + 1.0; at += u_along) {
    vec4 stats = fetch(SOURCE, at);
    #ifdef SLOPES
    vec2 slopes = u_perCell * abs(stats.r - vec2(fetch(SOURCE, at + u_along.yx).r, before));
    before = stats.r;
    #else
    vec2 slopes = vec2(1.0);
    #endif
    least = min(least, stats.r);
    greatest = max(greatest, u_along.y > 0.0 ? vec3(stats.r, slopes) : stats.gba);
  }
  emit(vec4(floor(255.0 * least + NEARLY_WHOLE), ceil(255.0 * greatest - NEARLY_WHOLE)) / 255.0);
}
