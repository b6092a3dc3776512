// The slopes along red, green and blue, and the offset, that best predict the mask around each texel. The input holds
// the colour, and the mask in alpha.
uniform float u_colourNoise;

void main() {
  const float SHARE = 1.0 / float((2 * RADIUS + 1) * (2 * RADIUS + 1));
  vec4 mean = vec4(0.0);
  // The mean products of each of red, green and blue with the colour and the mask.
  mat3x4 products = mat3x4(0.0);
  for (int y = -RADIUS; y <= RADIUS; y++) {
    for (int x = -RADIUS; x <= RADIUS; x++) {
      vec4 texel = fetch(SOURCE, v_texel + vec2(x, y));
      mean += SHARE * texel;
      products += outerProduct(SHARE * texel, texel.rgb);
    }
  }
  mat3x4 covariance = products - outerProduct(mean, mean.rgb);
  vec3 withMask = vec3(covariance[0].a, covariance[1].a, covariance[2].a);
  vec3 slopes = inverse(mat3(covariance) + mat3(u_colourNoise)) * withMask;
  emit(vec4(slopes, mean.a - dot(slopes, mean.rgb)));
}
