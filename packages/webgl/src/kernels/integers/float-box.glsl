// One box of any radius over floats, from the blocks of the line's pyramid that tile the box. The difference
// of two prefix sums would lose small values beside large ones.
uniform int u_shift; // from this fragment's index to the input's
uniform float u_radius;

// A running mean, unlike a sum, leaves a flat colour exactly unchanged.
vec4 mean = vec4(0.0);
float counted = 0.0;

void add(vec4 value, float count) {
  counted += count;
  if (count > 0.0) mean += count / counted * (value - mean);
}

vec4 blockAt(int level, int start) {
  return uintBitsToFloat(exact(SOURCE, onLine(levelStart(level) + (start >> level))));
}

void addSpan(int start, int end, float times) {
  while (start < end) {
    // The longest block that starts here and fits.
    int level = levelOf(end - start);
    if (start > 0) level = min(level, levelOf(start & -start));
    add(blockAt(level, start), times * float(1 << level));
    start += 1 << level;
  }
}

int copyOf(int index) {
  return int(floor((float(index) + 0.5) / float(u_length)));
}

// A part of the extended line that lies within one copy of the image.
void addWithin(int copy, int start, int end, float times) {
  ivec2 span = ivec2(start, end) - copy * u_length;
  #ifdef MIRROR
  if ((copy & 1) == 1) span = u_length - span.yx;
  #endif
  addSpan(span.x, span.y, times);
}

void addExtended(int start, int end, float times) {
  #if defined(MIRROR) || defined(REPEAT)
  int first = copyOf(start);
  int last = copyOf(end - 1);
  addWithin(first, start, min(end, (first + 1) * u_length), times);
  if (last > first) addWithin(last, last * u_length, end, times);
  if (last > first + 1) addSpan(0, u_length, times * float(last - first - 1));
  #else
  addSpan(max(start, 0), min(end, u_length), times);
  vec2 outside = times * max(vec2(min(end, 0) - start, end - max(start, u_length)), 0.0);
  #ifdef CLAMP
  if (outside.x > 0.0) add(blockAt(0, 0), outside.x);
  if (outside.y > 0.0) add(blockAt(0, u_length - 1), outside.y);
  #else
  add(vec4(0.0), outside.x + outside.y);
  #endif
  #endif
}

void main() {
  int start = ownIndex() + u_shift - int(u_radius);
  int end = start + 2 * int(u_radius) + 1;
  addExtended(start, end, 1.0);
  if (fract(u_radius) > 0.0) {
    addExtended(start - 1, start, fract(u_radius));
    addExtended(end, end + 1, fract(u_radius));
  }
  o_sum = floatBitsToUint(mean);
}
