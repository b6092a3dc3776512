uniform vec4 u_toSubject;

void main() {
  vec4 subject = fetch(SUBJECT, v_texel * u_toSubject.xy).r * converted(fetch(SHARP, v_texel));
  emit(subject + (1.0 - subject.a) * fetch(BACKGROUND, v_texel));
}
