void main() {
  emit(fetch(SOURCE, v_input) + fetch(OTHER, v_input));
}
