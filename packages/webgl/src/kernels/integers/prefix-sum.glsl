// The sum of the first n texels of a line, from the fewest blocks of its sum pyramid: prefixSumBlocks of
// @gpu-blur/math. The loop runs until n is 0, not for a fixed count, so it is right at any length.
void main() {
  int n = ownIndex();
  uvec4 sum = uvec4(0u);
  for (int block = n & -n; n != 0; block = n & -n) {
    int level = levelOf(block);
    #ifdef PLAIN_BINARY
    bool subtract = false;
    #else
    bool subtract = (n & (2 * block)) != 0;
    #endif
    int start = subtract ? n : n - block;
    n += subtract ? block : -block;
    if (start < u_length) {
      uvec4 value = exact(SOURCE, onLine(levelStart(level) + (start >> level)));
      sum = subtract ? sum - value : sum + value;
    }
  }
  o_sum = sum;
}
