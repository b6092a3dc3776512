import { BlurError } from '@gpu-blur/math';
import { createUniformSetters, setUniforms } from 'twgl.js';
import { gpuCaughtUp } from './fence.js';
import readSource from './read.glsl';
import wholeViewport from './vertex.glsl';
import writeSource from './write.glsl';

export interface Program {
  program: WebGLProgram;
  /** Sets uniforms and binds textures. Missing until the program is known to have linked. */
  set?: (uniforms: object) => void;
}

const PRECISE_TYPES = ['float', 'int', 'sampler2D', 'usampler2D', 'sampler2DArray', 'usampler2DArray'];
const POLL_MILLISECONDS = 4;

/**
 * Compiles each variant of a shader once. It links by hand because twgl's asynchronous linker throws
 * uncatchably, and never settles, when the context is lost meanwhile.
 */
export class Programs {
  readonly #gl: WebGL2RenderingContext;
  readonly #parallel: KHR_parallel_shader_compile | null;
  /** By shader, then by header. */
  readonly #variants = new Map<string, Map<string, Program>>();
  /** While this is set, a job does not wait for the compiler: it lists here what it lacked. */
  awaited: Program[] | undefined;

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
    this.#parallel = gl.getExtension('KHR_parallel_shader_compile');
  }

  /** The running job has skipped a draw, so that nothing it makes from here on is of use. */
  get skipping(): boolean {
    return !!this.awaited?.length;
  }

  /** Undefined where the draw has to be skipped. */
  get(shader: string, header: string, vertexSource = wholeViewport): Required<Program> | undefined {
    const variants = this.#variants.get(shader) ?? new Map<string, Program>();
    const variant = variants.get(header) ?? {
      program: this.#link(vertexSource, [header, readSource, writeSource, shader].join('\n')),
    };
    this.#variants.set(shader, variants.set(header, variant));
    const { program } = variant;
    if (!variant.set && this.awaited) return void this.awaited.push(variant);
    const set = (variant.set ??= this.#setterOf(program));
    return this.skipping ? undefined : { program, set };
  }

  /** Makes programs ready. Questions about one wait for all that is queued, so they are asked when nothing is. */
  async compiled(programs: Program[]): Promise<void> {
    while (programs.some(({ program }) => this.#isCompiling(program)))
      await new Promise((wake) => setTimeout(wake, POLL_MILLISECONDS));
    await gpuCaughtUp(this.#gl);
    for (const variant of programs) variant.set ??= this.#setterOf(variant.program);
  }

  dispose(): void {
    for (const variants of this.#variants.values())
      variants.forEach(({ program }) => this.#gl.deleteProgram(program));
    this.#variants.clear();
  }

  #isCompiling(program: WebGLProgram): boolean {
    return (
      !!this.#parallel &&
      this.#gl.getProgramParameter(program, this.#parallel.COMPLETION_STATUS_KHR) === false
    );
  }

  #link(vertexSource: string, fragmentSource: string): WebGLProgram {
    const gl = this.#gl;
    const program = gl.createProgram();
    const precision = PRECISE_TYPES.map((type) => `precision highp ${type};`).join('');
    [vertexSource, fragmentSource].forEach((source, stage) => {
      const shader = gl.createShader(stage ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER) as WebGLShader;
      gl.shaderSource(shader, `#version 300 es\n${precision}\n${source}`);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      // It lives on until its program is deleted.
      gl.deleteShader(shader);
    });
    gl.linkProgram(program);
    return program;
  }

  #setterOf(program: WebGLProgram): Required<Program>['set'] {
    const gl = this.#gl;
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) {
      throw new BlurError(
        'webgl-unavailable',
        `This GPU cannot compile a blur shader: ${gl.getProgramInfoLog(program)}`,
      );
    }
    const setters = createUniformSetters(gl, program);
    return (uniforms) => setUniforms(setters, uniforms);
  }
}
