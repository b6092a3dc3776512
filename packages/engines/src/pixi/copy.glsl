in vec2 vTextureCoord;
out vec4 finalColor;
uniform sampler2D uTexture;
uniform vec4 uInputClamp;

void main() {
  // Past its frame, a pooled texture holds what others have left there.
  finalColor = texture(uTexture, clamp(vTextureCoord, uInputClamp.xy, uInputClamp.zw));
}
