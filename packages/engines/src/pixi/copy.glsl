in vec2 vTextureCoord;
out vec4 finalColor;
uniform sampler2D uTexture;
uniform vec4 uInputPixel; // the texture's size in texels, and the reciprocal of the size
uniform vec4 uBlurred;    // the blur's box in the input, in texels; uTexture holds the blur at its origin

void main() {
  vec2 at = vTextureCoord * uInputPixel.xy - uBlurred.xy;
  // Outside the blur, a pooled texture holds leftovers from other draws.
  vec4 color = texture(uTexture, clamp(at, vec2(0.5), uBlurred.zw - 0.5) * uInputPixel.zw);
  bool isInside = all(greaterThanEqual(at, vec2(-0.01))) && all(lessThanEqual(at, uBlurred.zw + 0.01));
  finalColor = isInside ? color : vec4(0.0);
}
