// The mean of the nearest texels along an axis.
uniform float u_count;

void main() {
  vec2 first = floor(v_input - u_along * (u_count - 1.0) / 2.0) + 0.5;
  vec4 sum = vec4(0.0);
  float index = 0.0;
  do sum += fetch(SOURCE, first + u_along * index);
  while (++index < u_count);
  emit(sum / u_count);
}
