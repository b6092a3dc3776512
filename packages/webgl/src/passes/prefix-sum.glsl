// The sum of the first n texels of a line, from the fewest blocks of its sum pyramid: prefixSumBlocks of
// @gpu-blur/math. The loop ends with n, not after a fixed count, so it is right at any length.
void main() {
  int n = ownIndex();
  uvec4 sum = uvec4(0u);
  for (int block = n & -n; n != 0; block = n & -n) {
    int level = (floatBitsToInt(float(block)) >> 23) - 127;
    #ifdef PLAIN_BINARY
    bool subtract = false;
    #else
    bool subtract = (n & (2 * block)) != 0;
    #endif
    int start = subtract ? n : n - block;
    n += subtract ? block : -block;
    // levelStart of prefix-sums.ts.
    int levelStart = level == 0 ? 0 : 2 * u_length - ((2 * u_length) >> level) + level - 1;
    if (start < u_length) {
      uvec4 value = exact(PYRAMID, onLine(levelStart + (start >> level)));
      sum = subtract ? sum - value : sum + value;
    }
  }
  o_sum = sum;
}
