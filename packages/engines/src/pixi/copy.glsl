in vec2 vTextureCoord;
out vec4 finalColor;
uniform sampler2D uTexture;
uniform vec4 uInputPixel; // the texture's size in texels, and one over that
uniform vec4 uBlurred;    // where the blur belongs in the input, in texels; it is stored from the first texel on

void main() {
  vec2 at = vTextureCoord * uInputPixel.xy - uBlurred.xy;
  // Past the blur, a pooled texture holds what others have left there.
  vec4 color = texture(uTexture, clamp(at, vec2(0.5), uBlurred.zw - 0.5) * uInputPixel.zw);
  bool isInside = all(greaterThanEqual(at, vec2(-0.01))) && all(lessThanEqual(at, uBlurred.zw + 0.01));
  finalColor = isInside ? color : vec4(0.0);
}
