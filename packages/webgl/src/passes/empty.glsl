void main() {
  emit(vec4(0.0));
}
