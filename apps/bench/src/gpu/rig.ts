import { describePlan, type Pixels } from '@gpu-blur/math';
import type { Options, TestImage } from '@gpu-blur/testing';
import { BlurRenderer, type RenderOptions, type SizedTexture, type TextureInput } from '@gpu-blur/webgl';
import type { Row } from '../results.js';
import type { Entry } from '../rounds.js';

/** What a caller may tell the renderer about its texture. */
export type InputFacts = Pick<TextureInput, 'version' | 'opaque'>;

const COPY_SHADERS = [
  'out vec2 uv; void main() { uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0; gl_Position = vec4(uv * 2.0 - 1.0, 0, 1); }',
  'precision highp float; uniform sampler2D image; in vec2 uv; out vec4 color; void main() { color = texture(image, uv); }',
];

export function readPixels(gl: WebGL2RenderingContext, width: number, height: number): Pixels {
  const data = new Uint8Array(4 * width * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
  return { data, width, height };
}

/** A context with an image in a texture and a framebuffer of the same size, as a caller would have. */
export class Rig {
  readonly gl: WebGL2RenderingContext;
  readonly input: SizedTexture;
  readonly #output: WebGLFramebuffer;
  readonly #renderer: BlurRenderer;

  constructor(image: TestImage) {
    const gl = document.createElement('canvas').getContext('webgl2', { antialias: false });
    if (!gl) throw new Error('This browser has no WebGL2.');
    this.gl = gl;
    this.input = this.texture(image);
    this.#output = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.#output);
    const { texture } = this.texture(image);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    gl.viewport(0, 0, image.width, image.height);
    this.#renderer = new BlurRenderer(gl);
  }

  texture({ data, width, height }: Pixels): SizedTexture {
    const { gl } = this;
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, data);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T])
      gl.texParameteri(gl.TEXTURE_2D, wrap, gl.CLAMP_TO_EDGE);
    return { texture, width, height };
  }

  /** One linearly filtered fetch for each pixel. */
  copy(): Entry {
    const { gl } = this;
    const program = gl.createProgram();
    COPY_SHADERS.forEach((source, stage) => {
      const shader = gl.createShader(stage ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER) as WebGLShader;
      gl.shaderSource(shader, `#version 300 es\n${source}`);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    });
    gl.linkProgram(program);
    return this.#entry({ name: 'plain copy' }, () => {
      gl.useProgram(program);
      gl.bindTexture(gl.TEXTURE_2D, this.input.texture);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    });
  }

  /** With a `version` the renderer may reuse its downsamples; without one, the input counts as new each time. */
  blur(row: Row, options: Options, facts?: InputFacts): Entry {
    const ready = this.#withTextures(options);
    return this.#entry(row, () => this.#renderer.render({ ...this.input, ...facts }, this.#output, ready));
  }

  pixels(options: Options): Pixels {
    this.blur({ name: '' }, options).run();
    return readPixels(this.gl, this.input.width, this.input.height);
  }

  /** The device-independent costs of a blur. The memory is what a new renderer allocates. */
  costs(options: Options): Partial<Row> {
    const { gl } = this;
    const { passes, fetchesPerPixel, bytesWrittenPerPixel } = describePlan(this.input, options);
    const texelBytes = new Map<number, number>([
      [gl.RGBA16F, 8],
      [gl.RGBA32UI, 16],
    ]);
    let bytes = 0;
    gl.drawArrays = () => {};
    gl.texStorage2D = (target, levels, format, width, height) => {
      bytes += width * height * (texelBytes.get(format) ?? 4);
      WebGL2RenderingContext.prototype.texStorage2D.call(gl, target, levels, format, width, height);
    };
    const renderer = new BlurRenderer(gl);
    renderer.render(this.input, this.#output, this.#withTextures(options));
    renderer.dispose();
    for (const name of ['drawArrays', 'texStorage2D']) Reflect.deleteProperty(gl, name);
    return { passes, fetches: fetchesPerPixel, bytes: bytesWrittenPerPixel, megabytes: bytes / 1e6 };
  }

  dispose(): void {
    this.gl.getExtension('WEBGL_lose_context')?.loseContext();
  }

  #withTextures({ sigmaMap, mask, ...options }: Options): RenderOptions {
    return { ...options, sigmaMap: sigmaMap && this.texture(sigmaMap), mask: mask && this.texture(mask) };
  }

  #entry(row: Row, run: () => void): Entry {
    return { row, run, finish: () => void readPixels(this.gl, 1, 1) };
  }
}
