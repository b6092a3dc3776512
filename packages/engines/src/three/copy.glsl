// Copies a texture, converting between linear light, sRGB and the screen's colours. The includes are three.js chunks.
#include <common>
#include <dithering_pars_fragment>
uniform sampler2D image;
uniform ivec2 viewportSize;
varying vec2 uvOnImage;

void main() {
  // Filtering spreads a NaN or infinite texel to its neighbours even at a weight of 0, so only a stretched copy filters.
  ivec2 size = textureSize(image, 0);
  gl_FragColor = size == viewportSize
    ? texelFetch(image, ivec2(uvOnImage * vec2(size)), 0)
    : texture2D(image, uvOnImage);
  // Apply the curves to straight colour, or a fading edge would get a bright halo. Additive light has colour but no
  // alpha.
  float coverage = clamp(max(gl_FragColor.a, max3(gl_FragColor.rgb)), 1e-6, 1.0);
  gl_FragColor.rgb /= coverage;
  #ifdef TO_SRGB
  gl_FragColor = sRGBTransferOETF(max(gl_FragColor, 0.0));
  #endif
  #ifdef TO_LINEAR
  gl_FragColor = sRGBTransferEOTF(gl_FragColor);
  #endif
  #ifdef IS_LINEAR
  #include <tonemapping_fragment>
  #include <colorspace_fragment>
  #endif
  #include <dithering_fragment>
  gl_FragColor.rgb *= coverage;
}
