import { generateShader } from '@gpu-blur/math';
import { expectBlurOf, scene } from '@gpu-blur/testing';
import { expect } from 'chai';
import { ownContext } from './own-context.js';

const WRAPPERS = {
  glsl300: (code) => [
    '#version 300 es\nin vec4 corner; void main() { gl_Position = corner; }',
    `#version 300 es\nprecision highp float; uniform sampler2D image; out vec4 color;\n${code}
     void main() { color = gaussianBlur(image, gl_FragCoord.xy / vec2(64, 32), vec2(1.0 / 64.0, 0)); }`,
  ],
  glsl100: (code) => [
    'attribute vec4 corner; void main() { gl_Position = corner; }',
    `precision highp float; uniform sampler2D image;\n${code}
     void main() { gl_FragColor = gaussianBlur(image, gl_FragCoord.xy / vec2(64, 32), vec2(1.0 / 64.0, 0)); }`,
  ],
};

describe('generated shaders', () => {
  const { gl, texture, read } = ownContext();
  const picture = scene(64, 32);

  for (const [language, wrap] of Object.entries(WRAPPERS)) {
    it(`${language} compiles and blurs`, () => {
      for (const options of [
        { sigma: 3 },
        { sigma: 1.2, linear: false },
        { sigma: 0.2, radius: 12 },
        { sigma: 0 },
      ]) {
        const program = gl.createProgram();
        wrap(generateShader({ ...options, language }).code).forEach((source, index) => {
          const shader = gl.createShader(index ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER);
          gl.shaderSource(shader, source);
          gl.compileShader(shader);
          expect(gl.getShaderParameter(shader, gl.COMPILE_STATUS), gl.getShaderInfoLog(shader)).to.equal(
            true,
          );
          gl.attachShader(program, shader);
        });
        gl.linkProgram(program);
        gl.useProgram(program);
        const [input, output] = [texture(picture), texture({ width: 64, height: 32 })];
        gl.bindTexture(gl.TEXTURE_2D, input.texture);
        gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
        gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.MIRRORED_REPEAT);
        gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
        gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 3, -1, -1, 3]), gl.STATIC_DRAW);
        gl.enableVertexAttribArray(0);
        gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
        gl.viewport(0, 0, 64, 32);
        gl.drawArrays(gl.TRIANGLES, 0, 3);
        expectBlurOf(read(output), picture, { sigma: [options.sigma, 0] });
      }
    });
  }
});
