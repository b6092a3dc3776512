// A Gaussian along the ray or the circle through each texel. See RadialStep in @gpu-blur/math.
uniform vec2 u_direction;
uniform vec2 u_center;
uniform float u_aspect;
uniform float u_deviation;
uniform float u_reach;
uniform float u_spacing;
uniform vec2 u_steps;

vec2 complexProduct(vec2 a, vec2 b) {
  return vec2(a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x);
}

// exp(z) − 1 as a series. A GPU's sine and cosine may be off by 1/2000, which is a whole pixel far from the centre.
vec2 growthBy(vec2 z) {
  vec2 sum = vec2(0.0);
  for (float power = 8.0; power > 0.0; power--) sum = complexProduct(z / power, sum + vec2(1.0, 0.0));
  return sum;
}

void main() {
  // In these units the circles are round.
  vec2 toTexels = vec2(u_aspect, 1.0);
  vec2 point = (v_input - u_center) / toTexels;
  float speed = length(point) * max(u_aspect, 1.0);
  float stride = clamp(u_spacing / max(speed, 1e-6), u_steps.x, u_steps.y);
  vec2 forward = growthBy(stride * u_direction);
  vec2 backward = growthBy(-stride * u_direction);

  vec4 sum = fetch(SOURCE, v_input);
  float total = 1.0;
  // These are offsets from the texel itself, which stay exact however far away the centre is.
  vec2 ahead = vec2(0.0);
  vec2 behind = vec2(0.0);
  for (float t = stride; t < u_reach; t += stride) {
    ahead += complexProduct(point + ahead, forward);
    behind += complexProduct(point + behind, backward);
    float weight = exp(-0.5 * (t / u_deviation) * (t / u_deviation));
    sum += weight * (fetch(SOURCE, v_input + ahead * toTexels) + fetch(SOURCE, v_input + behind * toTexels));
    total += 2.0 * weight;
  }
  emit(sum / total);
}
