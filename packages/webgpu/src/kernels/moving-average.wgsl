// One box of any radius. Each thread slides it along one segment of one line, and keeps the mean of the box's whole
// texels. A running mean, unlike a sum, leaves a flat colour exactly unchanged.

// A running mean keeps the rounding error of the largest values that have passed through it. Once its values are this
// many times smaller, the thread reads the box anew, so that a dark area beside a bright light stays exact.
const LARGEST_FALL = 256.0;

var<private> ownLine: i32;

struct Average {
  mean: vec4f,
  // The mean of the absolute values, which says how large they are even if their signs cancel.
  magnitude: vec4f,
  count: f32,
}

fn texelOf(index: i32) -> vec2i {
  var place = vec2i(index, ownLine);
  if (FOLDS) {
    let foldLength = i32(u.foldLength);
    place = vec2i(index % foldLength, ownLine + index / foldLength * i32(u.lines));
  }
  return select(place, place.yx, VERTICAL);
}

fn period() -> i32 {
  return select(1, 2, MIRROR) * i32(u.length);
}

// The value at any index of the line, which the edge mode extends.
fn valueAt(index: i32) -> vec4f {
  let last = i32(u.length) - 1;
  var inside = clamp(index, 0, last);
  if (MIRROR || REPEAT) {
    let phase = index - period() * i32(floor((f32(index) + 0.5) / f32(period())));
    inside = select(phase, 2 * last + 1 - phase, phase > last);
  }
  let value = textureLoad(SOURCE_texture, vec2i(u.corner) + texelOf(inside), 0);
  return select(vec4f(0.0), value, MIRROR || REPEAT || CLAMP || inside == index);
}

fn add(average: Average, value: vec4f, times: f32) -> Average {
  let count = average.count + times;
  let share = times / max(count, 1.0);
  return Average(average.mean + share * (value - average.mean), average.magnitude + share * (abs(value) - average.magnitude), count);
}

fn addSpan(given: Average, start: i32, end: i32, times: f32) -> Average {
  var average = given;
  for (var index = start; index < end; index++) {
    average = add(average, valueAt(index), times);
  }
  return average;
}

// However wide the box is, this reads the line at most three times.
fn averageOver(start: i32, end: i32) -> Average {
  let lineLength = i32(u.length);
  var average = Average();
  if (MIRROR || REPEAT) {
    let periods = (end - start) / period();
    average = addSpan(average, 0, select(0, lineLength, periods > 0), f32(periods * period() / lineLength));
    return addSpan(average, start + periods * period(), end, 1.0);
  }
  average = add(average, valueAt(-1), f32(max(min(end, 0) - start, 0)));
  average = add(average, valueAt(lineLength), f32(max(end - max(start, lineLength), 0)));
  return addSpan(average, max(start, 0), min(end, lineLength), 1.0);
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn computeMain(@builtin(global_invocation_id) thread: vec3u) {
  ownLine = i32(thread.x);
  if (ownLine >= i32(u.lines)) {
    return;
  }
  let whole = i32(u.radius);
  let wholeShare = 1.0 / f32(2 * whole + 1);
  let endShare = fract(u.radius) / (2.0 * u.radius + 1.0);
  var index = i32(thread.y) * i32(u.segmentLength);
  let end = min(index + i32(u.segmentLength), i32(u.outputLength));
  while (index < end) {
    // The box covers `first` to `first + 2 · whole`, and a fraction of the texel before and of the one after.
    var first = index + i32(u.shift) - whole;
    var average = averageOver(first, first + 2 * whole + 1);
    var largest = average.magnitude;
    var before = valueAt(first - 1);
    loop {
      let after = valueAt(first + 2 * whole + 1);
      let mean = average.mean;
      textureStore(TARGET_texture, texelOf(index), emit(mean + endShare * ((before - mean) + (after - mean))));
      before = valueAt(first);
      average.mean += wholeShare * (after - before);
      average.magnitude += wholeShare * (abs(after) - abs(before));
      largest = max(largest, average.magnitude);
      first++;
      index++;
      if (index == end || any(largest > LARGEST_FALL * average.magnitude)) {
        break;
      }
    }
  }
}
