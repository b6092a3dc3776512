/** No shader here reads more textures than this. */
const TEXTURE_UNITS = 5;

/**
 * Runs `draw` with neutral state, then puts back all that the passes touch. Most of these queries are
 * answered on the spot; the colour mask, which waits for the GPU process, comes before any work is queued.
 */
export function withNeutralState<T>(gl: WebGL2RenderingContext, draw: () => T): T {
  const colorMask = gl.getParameter(gl.COLOR_WRITEMASK) as [boolean, boolean, boolean, boolean];
  const mayCapture =
    gl.getParameter(gl.TRANSFORM_FEEDBACK_BINDING) ?? gl.getParameter(gl.TRANSFORM_FEEDBACK_BUFFER_BINDING);
  const capturing =
    mayCapture &&
    gl.getParameter(gl.TRANSFORM_FEEDBACK_ACTIVE) &&
    !gl.getParameter(gl.TRANSFORM_FEEDBACK_PAUSED);
  const viewport = gl.getParameter(gl.VIEWPORT) as [number, number, number, number];
  const program = gl.getParameter(gl.CURRENT_PROGRAM) as WebGLProgram | null;
  const vertexArray = gl.getParameter(gl.VERTEX_ARRAY_BINDING) as WebGLVertexArrayObject | null;
  const framebuffer = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
  const activeTexture = gl.getParameter(gl.ACTIVE_TEXTURE) as GLenum;
  const units = Array.from({ length: TEXTURE_UNITS }, (_, unit) => {
    gl.activeTexture(gl.TEXTURE0 + unit);
    return {
      texture: gl.getParameter(gl.TEXTURE_BINDING_2D) as WebGLTexture | null,
      array: gl.getParameter(gl.TEXTURE_BINDING_2D_ARRAY) as WebGLTexture | null,
      sampler: gl.getParameter(gl.SAMPLER_BINDING) as WebGLSampler | null,
    };
  });
  const enabled = [
    gl.BLEND,
    gl.CULL_FACE,
    gl.DEPTH_TEST,
    gl.DITHER,
    gl.RASTERIZER_DISCARD,
    gl.SAMPLE_ALPHA_TO_COVERAGE,
    gl.SAMPLE_COVERAGE,
    gl.SCISSOR_TEST,
    gl.STENCIL_TEST,
  ].filter((capability) => gl.isEnabled(capability));

  if (capturing) gl.pauseTransformFeedback();
  enabled.forEach((capability) => gl.disable(capability));
  gl.colorMask(true, true, true, true);
  try {
    return draw();
  } finally {
    units.forEach(({ texture, array, sampler }, unit) => {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.bindTexture(gl.TEXTURE_2D_ARRAY, array);
      gl.bindSampler(unit, sampler);
    });
    gl.activeTexture(activeTexture);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
    gl.bindVertexArray(vertexArray);
    gl.useProgram(program);
    gl.viewport(...viewport);
    gl.colorMask(...colorMask);
    enabled.forEach((capability) => gl.enable(capability));
    if (capturing) gl.resumeTransformFeedback();
  }
}
