// regionCoverage of @gpu-blur/math.
uniform vec4 u_box;   // centre and half size
uniform vec3 u_style; // corner radius, feather, and 1 for an ellipse

void main() {
  vec2 fromCentre = abs(floor(v_texel) + 0.5 - u_box.xy);
  float inradius = min(u_box.z, u_box.w);
  float corner = min(u_style.x, inradius);
  vec2 past = fromCentre - u_box.zw + corner;
  float depth = u_style.z > 0.0
    ? (1.0 - length(fromCentre / u_box.zw)) * inradius
    : corner - (min(past.x, past.y) > 0.0 ? length(past) : max(past.x, past.y));
  emit(vec4(depth >= u_style.y ? 1.0 : smoothstep(0.0, u_style.y + 1e-9, depth)));
}
