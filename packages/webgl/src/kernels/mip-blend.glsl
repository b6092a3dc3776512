uniform vec4 u_toImage;
uniform float u_sigma;
uniform float u_texelArea;
uniform float u_widening;
uniform float u_swing;
uniform float u_sharpVariance;

const float TURN = 6.2831853;

// calibratedMipAlpha of @gpu-blur/math.
float alpha(float sigma) {
  sigma /= u_widening * (1.0 + u_swing * cos(TURN * fract(log2(max(sigma, 1.0)))));
  float ratio = u_texelArea / (TURN * (sigma * sigma + u_sharpVariance));
  return min(log(4.0) * ratio * ratio / (ratio + 1.0), 1.0);
}

void main() {
  float sigma = u_sigma * strength(v_texel * u_toImage.xy + u_toImage.zw);
  emit(mix(fetch(COARSER, v_input), fetch(SOURCE, v_texel), alpha(sigma)));
}
