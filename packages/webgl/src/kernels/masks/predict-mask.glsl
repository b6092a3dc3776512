// The firmed mask at each texel: the rough MASK itself, or what the FITS predict from the texel's colour.
uniform vec4 u_toGuess; // from this raster's texels to those of MASK or FITS
uniform float u_unsure;

void main() {
  vec3 colour = converted(fetch(SOURCE, v_input)).rgb;
  vec2 at = v_texel * u_toGuess.xy;
  #ifdef FITS
  float guess = dot(fetch(FITS, at), vec4(colour, 1.0));
  #else
  float guess = fetch(MASK, at).r;
  #endif
  float mask = smoothstep(u_unsure, 1.0 - u_unsure, guess);
  #ifdef WITH_COLOUR
  // The next fit then gets the colour and the mask from one fetch.
  emit(vec4(colour, mask));
  #else
  emit(vec4(mask));
  #endif
}
