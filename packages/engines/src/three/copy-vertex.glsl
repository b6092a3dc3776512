varying vec2 uvOnImage;

void main() {
  uvOnImage = uv;
  gl_Position = vec4(position.xy, 0.0, 1.0);
}
