// Sums up, along one axis, the texels that a cell's values are filtered from: their least value, their greatest, and
// their steepest slopes along x and y, in change to a cell's side. Each is rounded to the side that is safe. The pass
// along y reads the map, and the other reads its result.
uniform vec3 u_cell;     // where the first starts, the step to the next, and its length, in the input's texels
uniform vec2 u_perCell;  // the map's texels to a cell

// A value that is a whole level but for a float's error stays that level.
const float NEARLY_WHOLE = 1e-3;

void main() {
  vec2 texel = floor(v_texel);
  float start = u_cell.x + dot(texel, u_along) * u_cell.y;
  vec2 at = (texel + 0.5) * u_along.yx + (floor(start - 0.5) + 0.5) * u_along;
  float before = fetch(SOURCE, at).r;
  float least = 1.0;
  vec3 greatest = vec3(0.0); // value and slopes
  for (; dot(at, u_along) < start + u_cell.z + 1.0; at += u_along) {
    vec4 facts = fetch(SOURCE, at);
    #ifdef SLOPES
    vec2 slopes = u_perCell * abs(facts.r - vec2(fetch(SOURCE, at + u_along.yx).r, before));
    before = facts.r;
    #else
    vec2 slopes = vec2(1.0);
    #endif
    least = min(least, facts.r);
    greatest = max(greatest, u_along.y > 0.0 ? vec3(facts.r, slopes) : facts.gba);
  }
  emit(vec4(floor(255.0 * least + NEARLY_WHOLE), ceil(255.0 * greatest - NEARLY_WHOLE)) / 255.0);
}
