// A Turing pattern: each point moves towards its near surroundings, and away from its far ones.
import { BlurRenderer } from '@gpu-blur/webgl';
import { createFramebufferInfo, createProgramInfo, setUniforms, type ProgramInfo } from 'twgl.js';
import { DEMO_SIZE, type OpenDemo } from './demo';

const STEPS = 30;

/** The browser upsamples it. */
const SIZE = { width: DEMO_SIZE.width / 2, height: DEMO_SIZE.height / 2 };

/** How much farther the inhibitor reaches than the activator. */
const INHIBITOR_REACH = 2;

const VERTEX = `#version 300 es
void main() {
  gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0, 0.0, 1.0);
}`;

/** The bias runs from left to right, which turns spots into stripes and those into holes. */
const REACTION = `
  float bias = 0.9 * (gl_FragCoord.x / float(textureSize(near, 0).x) - 0.5);
  result = vec4(tanh(4.0 * (at(near) - at(far)) + at(near) + bias));`;

const COLOURING = `
  float height = 0.5 + 0.5 * at(near);
  vec3 low = mix(vec3(0.08, 0.07, 0.17), vec3(0.85, 0.25, 0.45), smoothstep(0.0, 0.6, height));
  result = vec4(mix(low, vec3(1.0, 0.85, 0.5), smoothstep(0.55, 1.0, height)), 1.0);`;

function programFor(gl: WebGL2RenderingContext, body: string): ProgramInfo {
  const fragment = `#version 300 es
    precision highp float;
    uniform highp sampler2D near, far;
    out vec4 result;
    #define at(field) texelFetch(field, ivec2(gl_FragCoord.xy), 0).r
    void main() { ${body} }`;
  return createProgramInfo(gl, [VERTEX, fragment]);
}

export const open: OpenDemo = (canvas) => {
  const { width, height } = SIZE;
  const gl = Object.assign(canvas, SIZE).getContext('webgl2', { antialias: false });
  if (!gl?.getExtension('EXT_color_buffer_float'))
    throw new Error('This device cannot draw into 32-bit floats.');
  const blurrer = new BlurRenderer(gl);
  const [state, near, far] = [0, 1, 2].map(() => {
    const made = createFramebufferInfo(gl, [{ internalFormat: gl.R32F, minMag: gl.NEAREST }], width, height);
    return { width, height, texture: made.attachments[0], framebuffer: made.framebuffer };
  });
  const [reaction, colouring] = [REACTION, COLOURING].map((body) => programFor(gl, body));
  let request = 0;

  const run = (program: ProgramInfo, into: WebGLFramebuffer | null, uniforms: object): void => {
    gl.bindFramebuffer(gl.FRAMEBUFFER, into);
    gl.viewport(0, 0, width, height);
    gl.useProgram(program.program);
    setUniforms(program, uniforms);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  };
  const grow = (sigma: number, stepsLeft: number): void => {
    // The page restarts the demo on `webglcontextlost`, but a step can run before that event fires.
    if (gl.isContextLost()) return;
    const box = { method: 'box', passes: 2, edge: 'mirror', precision: 32 } as const;
    blurrer.render(state, near.framebuffer, { ...box, sigma });
    blurrer.render(state, far.framebuffer, { ...box, sigma: INHIBITOR_REACH * sigma });
    run(reaction, state.framebuffer, { near: near.texture, far: far.texture });
    run(colouring, null, { near: state.texture });
    if (stepsLeft > 1) request = requestAnimationFrame(() => grow(sigma, stepsLeft - 1));
  };
  return {
    draw(sigma) {
      cancelAnimationFrame(request);
      const noise = new Float32Array(width * height).map(() => 20 * (Math.random() - 0.5));
      gl.bindTexture(gl.TEXTURE_2D, state.texture);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RED, gl.FLOAT, noise);
      grow(sigma, STEPS);
    },
    dispose() {
      cancelAnimationFrame(request);
      gl.getExtension('WEBGL_lose_context')?.loseContext();
    },
  };
};
