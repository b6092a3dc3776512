// A Gaussian along the ray or the circle through each texel. See RadialStep in @gpu-blur/math.
fn complexProduct(a: vec2f, b: vec2f) -> vec2f {
  return vec2f(a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x);
}

// exp(z) − 1 as a series. A GPU's sine and cosine may be off by 1/2000, which is a whole pixel far from the centre.
fn growthBy(z: vec2f) -> vec2f {
  var sum = vec2f(0.0);
  for (var power = 8.0; power > 0.0; power -= 1.0) {
    sum = complexProduct(z / power, sum + vec2f(1.0, 0.0));
  }
  return sum;
}

fn main() -> vec4f {
  // In these units the circles are round.
  let toTexels = vec2f(u.aspect, 1.0);
  let point = (v_input - u.center) / toTexels;
  let speed = length(point) * max(u.aspect, 1.0);
  let stride = clamp(u.spacing / max(speed, 1e-6), u.steps.x, u.steps.y);
  let forward = growthBy(stride * u.direction);
  let backward = growthBy(-stride * u.direction);

  var sum = fetch_SOURCE(v_input);
  var total = 1.0;
  // These are offsets from the texel itself, which stay exact however far away the centre is.
  var ahead = vec2f(0.0);
  var behind = vec2f(0.0);
  for (var t = stride; t < u.reach; t += stride) {
    ahead += complexProduct(point + ahead, forward);
    behind += complexProduct(point + behind, backward);
    let weight = exp(-0.5 * (t / u.deviation) * (t / u.deviation));
    sum += weight * (fetch_SOURCE(v_input + ahead * toTexels) + fetch_SOURCE(v_input + behind * toTexels));
    total += 2.0 * weight;
  }
  return emit(sum / total);
}
