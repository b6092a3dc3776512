// Addresses texels by their index along the fragment's own line, which is a row or a column.
uniform int u_length;

int ownIndex() {
  return int(dot(floor(v_texel), u_along));
}

ivec2 onLine(int index) {
  return ivec2(u_along) * index + ivec2(u_along.yx * v_texel);
}

// Where a level starts in the line's packed pyramid: levelStart of prefix-sums.ts.
int levelStart(int level) {
  return level == 0 ? 0 : 2 * u_length - ((2 * u_length) >> level) + level - 1;
}

int levelOf(int blockLength) {
  return (floatBitsToInt(float(blockLength)) >> 23) - 127;
}
