// A disc as a sum of runs, from the prefix sums of its rows. Only differences are used, so the sums may wrap around.
uniform vec3 u_runs[RUN_CAPACITY]; // row, half width and weight
uniform int u_count;
uniform float u_unit; // the colour that a sum of 1 stands for

uvec4 runSum(ivec2 centre, int halfWidth) {
  return exact(SOURCE, centre + ivec2(halfWidth + 1, 0)) - exact(SOURCE, centre - ivec2(halfWidth, 0));
}

void main() {
  ivec2 centre = ivec2(v_input);
  vec4 sum = vec4(0.0);
  int i = 0;
  do {
    ivec2 row = ivec2(0, u_runs[i].x);
    int halfWidth = int(u_runs[i].y);
    sum += u_runs[i].z * vec4(runSum(centre - row, halfWidth) + runSum(centre + row, halfWidth));
  } while (++i < u_count);
  emit(sum * u_unit);
}
