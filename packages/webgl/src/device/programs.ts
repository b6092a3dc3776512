import { BlurError } from '@gpu-blur/math';
import { createUniformSetters, setUniforms } from 'twgl.js/dist/7.x/twgl-full.module.js';
import readSource from '../kernels/shared/read.glsl';
import wholeViewport from '../kernels/shared/vertex.glsl';
import writeSource from '../kernels/shared/write.glsl';
import { FRAGMENT_SOURCES, type ShaderName } from '../kernels/sources.js';
import selectedCells from '../kernels/survey/cells.glsl';
import { gpuCaughtUp } from './fence.js';
import { isPageHidden, pause } from './pause.js';

export type SetUniforms = (uniforms: object) => void;

export interface Program {
  program: WebGLProgram;
  shaders: WebGLShader[];
  /** Missing until the program is known to have linked. */
  setUniforms?: SetUniforms;
}

const PRECISE_TYPES = ['float', 'int', 'sampler2D', 'usampler2D', 'sampler2DArray', 'usampler2DArray'];
const POLL_MILLISECONDS = 4;

/**
 * Compiles each variant of a shader once. It links without twgl, whose asynchronous linker throws uncatchably, and
 * never settles, when the context is lost meanwhile.
 */
export class Programs {
  readonly #gl: WebGL2RenderingContext;
  readonly #parallel: KHR_parallel_shader_compile | null;
  readonly #variants = new Map<string, Program>();
  readonly #sources: Partial<Record<ShaderName, string[]>> = { ...FRAGMENT_SOURCES };
  /** While this list is set, a draw whose program is not ready is skipped, and adds the program to the list. */
  awaited: Program[] | undefined;

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
    this.#parallel = gl.getExtension('KHR_parallel_shader_compile');
  }

  /** Adds shaders that were loaded later than the device. */
  addSources(sources: Partial<Record<ShaderName, string[]>> = {}): void {
    Object.assign(this.#sources, sources);
  }

  /** Makes a variant the current program. Returns undefined where the draw has to be skipped. */
  use(name: ShaderName, header: string, drawsCells: boolean): SetUniforms | undefined {
    const key = `${name} ${drawsCells} ${header}`;
    const variant =
      this.#variants.get(key) ??
      this.#link(
        [drawsCells ? selectedCells : wholeViewport],
        [header, readSource, writeSource, ...(this.#sources[name] ?? [])],
      );
    this.#variants.set(key, variant);
    if (!variant.setUniforms) this.awaited?.push(variant);
    // Once one draw has been skipped, the later ones would only read what it failed to write.
    if (this.awaited?.length) return undefined;
    variant.setUniforms ??= this.#setterOf(variant);
    this.#gl.useProgram(variant.program);
    return variant.setUniforms;
  }

  /** Waits until programs are ready. Querying a program blocks on all queued work, so the queue drains first. */
  async compiled(programs: Program[]): Promise<void> {
    while (!isPageHidden() && programs.some(({ program }) => this.#isCompiling(program)))
      await pause(POLL_MILLISECONDS);
    await gpuCaughtUp(this.#gl);
    for (const variant of programs) variant.setUniforms ??= this.#setterOf(variant);
  }

  dispose(): void {
    for (const { program, shaders } of this.#variants.values()) {
      this.#gl.deleteProgram(program);
      shaders.forEach((shader) => this.#gl.deleteShader(shader));
    }
    this.#variants.clear();
  }

  #isCompiling(program: WebGLProgram): boolean {
    const parallel = this.#parallel;
    return !!parallel && this.#gl.getProgramParameter(program, parallel.COMPLETION_STATUS_KHR) === false;
  }

  #link(vertexSources: string[], fragmentSources: string[]): Program {
    const gl = this.#gl;
    const program = gl.createProgram();
    const precisions = PRECISE_TYPES.map((type) => `precision highp ${type};`);
    const compile = (type: GLenum, sources: string[]): WebGLShader => {
      const shader = gl.createShader(type) as WebGLShader;
      gl.shaderSource(shader, ['#version 300 es', ...precisions, ...sources].join('\n'));
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      return shader;
    };
    const shaders = [compile(gl.VERTEX_SHADER, vertexSources), compile(gl.FRAGMENT_SHADER, fragmentSources)];
    gl.linkProgram(program);
    return { program, shaders };
  }

  #setterOf({ program, shaders }: Program): SetUniforms {
    const gl = this.#gl;
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) {
      const logs = [gl.getProgramInfoLog(program), ...shaders.map((shader) => gl.getShaderInfoLog(shader))];
      // The logs name lines of these sources.
      const cause = shaders.map((shader) => gl.getShaderSource(shader));
      throw new BlurError(
        'webgl-unavailable',
        `This GPU cannot compile a blur shader: ${logs.join(' ').trim()}`,
        { cause },
      );
    }
    const setters = createUniformSetters(gl, program);
    return (uniforms) => setUniforms(setters, uniforms);
  }
}
