// The twin of copy.glsl. Group 0 is what Pixi gives to every filter, under the names and in the order that it expects.
struct FilterUniforms {
  uInputSize: vec4<f32>,
  uInputPixel: vec4<f32>,
  uInputClamp: vec4<f32>,
  uOutputFrame: vec4<f32>,
  uGlobalFrame: vec4<f32>,
  uOutputTexture: vec4<f32>,
};

struct Placement {
  uBlurred: vec4<f32>,
};

@group(0) @binding(0) var<uniform> gfu: FilterUniforms;
@group(0) @binding(1) var uTexture: texture_2d<f32>;
@group(0) @binding(2) var uSampler: sampler;
@group(1) @binding(0) var<uniform> placement: Placement;

struct Corner {
  @builtin(position) position: vec4<f32>,
  @location(0) texel: vec2<f32>,
};

// Pixi finds the attribute with a pattern that needs the comma after it.
@vertex
fn vertexMain(
  @location(0) aPosition: vec2<f32>,
) -> Corner {
  let inFrame = aPosition * gfu.uOutputFrame.zw;
  let inClipSpace = 2.0 * (gfu.uOutputFrame.xy + inFrame) / gfu.uOutputTexture.xy - 1.0;
  // uOutputTexture.z is -1 for a target whose rows run downwards.
  let position = vec4(inClipSpace.x, inClipSpace.y * gfu.uOutputTexture.z, 0.0, 1.0);
  return Corner(position, inFrame * gfu.uInputSize.zw * gfu.uInputPixel.xy);
}

@fragment
fn fragmentMain(@location(0) texel: vec2<f32>) -> @location(0) vec4<f32> {
  let size = placement.uBlurred.zw;
  let at = texel - placement.uBlurred.xy;
  let color = textureSample(uTexture, uSampler, clamp(at, vec2(0.5), size - 0.5) * gfu.uInputPixel.zw);
  let isInside = all(at >= vec2(-0.01)) && all(at <= size + 0.01);
  return select(vec4(0.0), color, isInside);
}
