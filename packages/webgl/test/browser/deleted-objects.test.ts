import { expectBlurError, expectBlurOf, scene } from '@gpu-blur/testing';
import { BlurRenderer } from '@gpu-blur/webgl';
import { isWebKitGtk } from '@gpu-blur/sources';
import { expect } from 'chai';
import { ownContext } from './own-context.js';

const { gl, texture, read } = ownContext();
const image = scene(40, 30);
const [input, output] = [texture(image), texture({ width: 40, height: 30 })];
const UNITS = [0, 1, 2, 3, 4, 5];

function useNewProgram() {
  const program = gl.createProgram();
  for (const [stage, source] of [
    [gl.VERTEX_SHADER, 'out float captured; void main() { captured = 1.; gl_Position = vec4(0); }'],
    [gl.FRAGMENT_SHADER, 'out lowp vec4 color; void main() { color = vec4(1); }'],
  ]) {
    const shader = gl.createShader(stage);
    gl.shaderSource(shader, `#version 300 es\n${source}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.transformFeedbackVaryings(program, ['captured'], gl.SEPARATE_ATTRIBS);
  gl.linkProgram(program);
  gl.useProgram(program);
  return program;
}

function beginCapture() {
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, gl.createBuffer());
  gl.bufferData(gl.TRANSFORM_FEEDBACK_BUFFER, 64, gl.STREAM_READ);
  gl.beginTransformFeedback(gl.POINTS);
}

function boundObjects() {
  const perUnit = UNITS.flatMap((unit) => {
    gl.activeTexture(gl.TEXTURE0 + unit);
    return [gl.TEXTURE_BINDING_2D, gl.TEXTURE_BINDING_2D_ARRAY, gl.SAMPLER_BINDING].map((name) =>
      gl.getParameter(name),
    );
  });
  const others = [
    gl.CURRENT_PROGRAM,
    gl.VERTEX_ARRAY_BINDING,
    gl.DRAW_FRAMEBUFFER_BINDING,
    gl.READ_FRAMEBUFFER_BINDING,
    gl.TRANSFORM_FEEDBACK_BINDING,
  ];
  return [...perUnit, ...others.map((name) => gl.getParameter(name))].filter(Boolean);
}

/** Each leaves the context in a state that is hard to put back, and may return a function that cleans up. */
const HOSTS = {
  'has deleted its current program': () => gl.deleteProgram(useNewProgram()),
  'has failed to link its current program again'() {
    const program = useNewProgram();
    gl.transformFeedbackVaryings(program, ['missing'], gl.SEPARATE_ATTRIBS);
    gl.linkProgram(program);
  },
  'has deleted the program of a running transform feedback'() {
    const program = useNewProgram();
    beginCapture();
    gl.deleteProgram(program);
    return () => gl.endTransformFeedback();
  },
  'is capturing while the first shaders are compiled'() {
    useNewProgram();
    beginCapture();
    return () => {
      expect(gl.getParameter(gl.TRANSFORM_FEEDBACK_PAUSED)).to.equal(false);
      gl.endTransformFeedback();
    };
  },
  'has deleted its bound textures, samplers, vertex array and framebuffer'() {
    for (const unit of UNITS) {
      gl.activeTexture(gl.TEXTURE0 + unit);
      const [flat, layered, sampler] = [texture(image).texture, gl.createTexture(), gl.createSampler()];
      gl.bindTexture(gl.TEXTURE_2D_ARRAY, layered);
      gl.bindSampler(unit, sampler);
      // The first is still attached to a framebuffer, which keeps it alive.
      gl.bindFramebuffer(gl.FRAMEBUFFER, null);
      [flat, layered].forEach((each) => gl.deleteTexture(each));
      gl.deleteSampler(sampler);
    }
    const [vertexArray, framebuffer] = [gl.createVertexArray(), gl.createFramebuffer()];
    gl.bindVertexArray(vertexArray);
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.deleteVertexArray(vertexArray);
    gl.deleteFramebuffer(framebuffer);
  },
};

describe('BlurRenderer raises no error and leaves nothing bound if the host', () => {
  for (const [name, prepare] of Object.entries(HOSTS)) {
    it('refuses a deleted output, and draws nowhere else', () => {
      const [deleted, bound] = [0, 1].map(() => texture({ width: 40, height: 30 }));
      gl.deleteFramebuffer(deleted.framebuffer);
      expect(() => new BlurRenderer(gl).render(input, deleted.framebuffer)).to.throw(
        /output framebuffer.*deleted/,
      );
      expect(new Set(read(bound).data)).to.deep.equal(new Set([0]));
      // Some browsers have flagged the attempt to bind it.
      gl.getError();
    });

    it(name, () => {
      const renderer = new BlurRenderer(gl);
      for (const call of [
        () => renderer.render(input, output.framebuffer, { sigma: 3 }),
        () => renderer.integralImage(input),
      ]) {
        const cleanUp = prepare();
        const hostsOwn = boundObjects();
        expect(gl.getError(), 'before').to.equal(gl.NO_ERROR);
        call();
        const [error, bound] = [gl.getError(), boundObjects()];
        cleanUp?.();
        expect(error).to.equal(gl.NO_ERROR);
        expect(hostsOwn).to.include.members(bound);
      }
      expectBlurOf(read(output), image, { sigma: 3 });
      renderer.dispose();
    });
  }
});

it('a call that draws nothing leaves a deleted program in use', async function () {
  // There every call begins with a draw.
  if (isWebKitGtk()) this.skip();
  const program = useNewProgram();
  gl.deleteProgram(program);
  const renderer = new BlurRenderer(gl);
  const integers = texture({ width: 4, height: 4 }, gl.RGBA8UI);
  await expectBlurError(() => renderer.render(integers, null), 'invalid-source', /integer/);
  expect([gl.getError(), gl.getParameter(gl.CURRENT_PROGRAM) === program]).to.deep.equal([gl.NO_ERROR, true]);
  renderer.dispose();
});
