varying vec2 uvOnPicture;

void main() {
  uvOnPicture = uv;
  #ifdef FLIPS
  uvOnPicture.y = 1.0 - uv.y;
  #endif
  gl_Position = vec4(position.xy, 0.0, 1.0);
}
