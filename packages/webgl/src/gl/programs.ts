import { BlurError } from '@gpu-blur/math';
import * as twgl from 'twgl.js';
import readSource from './read.glsl';
import vertexSource from './vertex.glsl';
import writeSource from './write.glsl';

const PRELUDE = ['float', 'int', 'sampler2D', 'usampler2D', 'sampler2DArray', 'usampler2DArray']
  .map((type) => `precision highp ${type};`)
  .join('');

/** Compiles each variant of a shader once. */
export class Programs {
  readonly #gl: WebGL2RenderingContext;
  readonly #canCompileInParallel: boolean;
  /** By shader, then by header. A promise stands for a program that is still compiling. */
  readonly #variants = new Map<string, Map<string, twgl.ProgramInfo | Promise<void>>>();
  /** While set, missing programs compile in the background and are listed here. */
  awaited: Promise<void>[] | undefined;

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
    this.#canCompileInParallel = !!gl.getExtension('KHR_parallel_shader_compile');
  }

  /** Undefined where the draw has to be skipped, because it or an earlier one of the job is not compiled. */
  get(shader: string, header: string): twgl.ProgramInfo | undefined {
    const variants = this.#variants.get(shader) ?? new Map<string, twgl.ProgramInfo | Promise<void>>();
    this.#variants.set(shader, variants);
    const known = variants.get(header);
    if (known && !(known instanceof Promise)) return this.awaited?.length ? undefined : known;
    if (known && this.awaited) return void this.awaited.push(known);

    const sources = [vertexSource, [header, readSource, writeSource, shader].join('\n')].map(
      (source) => `#version 300 es\n${PRELUDE}\n${source}`,
    );
    let log = '';
    const options = { errorCallback: (message: string) => (log += message) };
    if (this.awaited && this.#canCompileInParallel && !variants.has(`failed ${header}`)) {
      const compiling = twgl.createProgramInfoAsync(this.#gl, sources, options).then(
        (program) => void variants.set(header, program),
        // The next try then compiles in the foreground, where a failure is reported.
        () => void (variants.delete(header) && variants.set(`failed ${header}`, compiling)),
      );
      variants.set(header, compiling);
      return void this.awaited.push(compiling);
    }
    const program = twgl.createProgramInfo(this.#gl, sources, options) as twgl.ProgramInfo | null;
    if (!program) throw new BlurError('webgl-unavailable', `This GPU cannot compile a blur shader: ${log.slice(0, 2000)}`);
    variants.set(header, program);
    return this.awaited?.length ? undefined : program;
  }

  dispose(): void {
    for (const variants of this.#variants.values()) {
      for (const variant of variants.values()) {
        if (variant instanceof Promise) continue;
        this.#gl.getAttachedShaders(variant.program)?.forEach((shader) => this.#gl.deleteShader(shader));
        this.#gl.deleteProgram(variant.program);
      }
    }
    this.#variants.clear();
  }
}
