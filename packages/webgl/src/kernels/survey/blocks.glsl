// Merges blocks of cells that satisfy the same rules. Blue is the side of a cell's block, which is a power of two. A
// block starts on a multiple of its side.
uniform int u_side; // of the largest blocks so far

void main() {
  ivec2 cell = ivec2(v_texel);
  vec3 own = fetch(SOURCE, vec2(cell) + 0.5).rgb;
  int growth = int(255.0 * own.b + 0.5) == u_side ? MOST_GROWTH : 1;
  for (int index = 1; index < MOST_GROWTH * MOST_GROWTH; index++) {
    // The grown block contains the other block only if both components of `apart` are less than the growth.
    ivec2 apart = ivec2(index % MOST_GROWTH, index / MOST_GROWTH);
    bool differs = fetch(SOURCE, vec2(cell ^ (apart * u_side)) + 0.5).rgb != own;
    if (differs) growth = min(growth, apart.x | apart.y);
  }
  emit(vec4(own.rg, own.b * exp2(floor(log2(float(growth) + 0.5))), 0.0));
}
