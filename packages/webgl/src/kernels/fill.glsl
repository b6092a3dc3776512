uniform vec4 u_color;

void main() {
  emit(u_color);
}
