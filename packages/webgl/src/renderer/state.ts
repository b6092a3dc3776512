import { WebGlDevice } from '../device/device.js';
import type { ColorMask } from '../device/draw-buffer.js';

/** No shader here reads more textures than this. */
const TEXTURE_UNITS = 5;

/** An extension that TypeScript's DOM types lack. */
interface ClipControl {
  CLIP_ORIGIN_EXT: GLenum;
  CLIP_DEPTH_MODE_EXT: GLenum;
  LOWER_LEFT_EXT: GLenum;
  clipControlEXT(origin: GLenum, depthMode: GLenum): void;
}

type Restore = () => void;

function neutralDrawBuffer({ gl, drawBuffer }: WebGlDevice, blends: boolean): Restore {
  const colorMask = gl.getParameter(gl.COLOR_WRITEMASK) as ColorMask;
  const blending = gl.isEnabled(gl.BLEND);
  const equations = blends && {
    color: gl.getParameter(gl.BLEND_EQUATION_RGB) as GLenum,
    alpha: gl.getParameter(gl.BLEND_EQUATION_ALPHA) as GLenum,
  };
  drawBuffer.setColorMask([true, true, true, true]);
  drawBuffer.setBlending(false);
  return () => {
    drawBuffer.setColorMask(colorMask);
    drawBuffer.setBlending(blending);
    if (equations) drawBuffer.setEquations(equations.color, equations.alpha);
  };
}

function neutralClipOrigin(gl: WebGL2RenderingContext): Restore | undefined {
  const control = gl.getExtension('EXT_clip_control') as ClipControl | null;
  const origin = control && (gl.getParameter(control.CLIP_ORIGIN_EXT) as GLenum);
  if (!control || !origin || origin === control.LOWER_LEFT_EXT) return undefined;
  const depthMode = gl.getParameter(control.CLIP_DEPTH_MODE_EXT) as GLenum;
  control.clipControlEXT(control.LOWER_LEFT_EXT, depthMode);
  return () => control.clipControlEXT(origin, depthMode);
}

function currentProgram(gl: WebGL2RenderingContext): WebGLProgram | null {
  return gl.getParameter(gl.CURRENT_PROGRAM) as WebGLProgram | null;
}

/**
 * A program stays in use after it is deleted or fails to relink, but cannot be restored once another program has
 * replaced it. Browsers answer both status queries without blocking.
 */
function savedProgram(gl: WebGL2RenderingContext): Restore {
  const program = currentProgram(gl);
  const canBeUsedAgain =
    program &&
    !gl.getProgramParameter(program, gl.DELETE_STATUS) &&
    gl.getProgramParameter(program, gl.LINK_STATUS);
  return () => {
    if (currentProgram(gl) !== program) gl.useProgram(canBeUsedAgain ? program : null);
  };
}

function pausedCapture(gl: WebGL2RenderingContext): Restore | undefined {
  const capture = gl.getParameter(gl.TRANSFORM_FEEDBACK_BINDING) as WebGLTransformFeedback | null;
  const mayCapture = capture ?? gl.getParameter(gl.TRANSFORM_FEEDBACK_BUFFER_BINDING);
  if (!mayCapture || !gl.getParameter(gl.TRANSFORM_FEEDBACK_ACTIVE)) return undefined;
  const wasRunning = !gl.getParameter(gl.TRANSFORM_FEEDBACK_PAUSED);
  const program = currentProgram(gl);
  if (wasRunning) gl.pauseTransformFeedback();
  // Firefox may fail to link any program while an active capture is bound, even a paused one.
  const idle = gl.createTransformFeedback();
  gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, idle);
  return () => {
    gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, capture);
    gl.deleteTransformFeedback(idle);
    // A capture resumes only under its own program, which may not have come back.
    if (wasRunning && currentProgram(gl) === program) gl.resumeTransformFeedback();
  };
}

function disabledTests(gl: WebGL2RenderingContext): Restore {
  const enabled = [
    gl.CULL_FACE,
    gl.DEPTH_TEST,
    gl.DITHER,
    gl.RASTERIZER_DISCARD,
    gl.SAMPLE_ALPHA_TO_COVERAGE,
    gl.SAMPLE_COVERAGE,
    gl.SCISSOR_TEST,
    gl.STENCIL_TEST,
  ].filter((capability) => gl.isEnabled(capability));
  enabled.forEach((capability) => gl.disable(capability));
  return () => enabled.forEach((capability) => gl.enable(capability));
}

/** Chromium goes on reporting an array texture as bound after it has been deleted. */
function boundArrayTexture(gl: WebGL2RenderingContext): WebGLTexture | null {
  const texture = gl.getParameter(gl.TEXTURE_BINDING_2D_ARRAY) as WebGLTexture | null;
  return texture && gl.isTexture(texture) ? texture : null;
}

function savedBindings(gl: WebGL2RenderingContext): Restore {
  const viewport = gl.getParameter(gl.VIEWPORT) as [number, number, number, number];
  const vertexArray = gl.getParameter(gl.VERTEX_ARRAY_BINDING) as WebGLVertexArrayObject | null;
  const framebuffer = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
  const activeTexture = gl.getParameter(gl.ACTIVE_TEXTURE) as GLenum;
  const units = Array.from({ length: TEXTURE_UNITS }, (_, unit) => {
    gl.activeTexture(gl.TEXTURE0 + unit);
    return {
      texture: gl.getParameter(gl.TEXTURE_BINDING_2D) as WebGLTexture | null,
      array: boundArrayTexture(gl),
      sampler: gl.getParameter(gl.SAMPLER_BINDING) as WebGLSampler | null,
    };
  });
  return () => {
    units.forEach(({ texture, array, sampler }, unit) => {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.bindTexture(gl.TEXTURE_2D_ARRAY, array);
      gl.bindSampler(unit, sampler);
    });
    gl.activeTexture(activeTexture);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
    gl.bindVertexArray(vertexArray);
    gl.viewport(...viewport);
  };
}

/**
 * Runs `draw` with neutral state, then puts back all that the passes touch. Some queries wait for the GPU
 * process, so all come before any work is queued, and the blend equation is saved only if the batch `blends`.
 */
export function withNeutralState<T>(device: WebGlDevice, blends: boolean, draw: () => T): T {
  const { gl } = device;
  const restores = [
    neutralDrawBuffer(device, blends),
    neutralClipOrigin(gl),
    pausedCapture(gl),
    disabledTests(gl),
    savedProgram(gl),
    savedBindings(gl),
  ];
  try {
    return draw();
  } finally {
    // Backwards, since a capture resumes only under its own program.
    restores.reverse().forEach((restore) => restore?.());
  }
}

/** Enabling an extension in Chromium silently changes the read framebuffer, so this saves and restores it. */
export function deviceInForeignContext(gl: WebGL2RenderingContext): WebGlDevice {
  const read = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
  const draw = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
  // Bind what Chromium will bind, so that WebGL knows of the change.
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, draw);
  const device = new WebGlDevice(gl);
  gl.getExtension('EXT_clip_control');
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, read);
  return device;
}
