varying vec2 uvOnPicture;

void main() {
  uvOnPicture = uv;
  gl_Position = vec4(position.xy, 0.0, 1.0);
}
