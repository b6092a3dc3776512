import type { BlurEdge } from '@gpu-blur/math';
import type { Pair } from '@gpu-blur/math/internal';
import { SurfacePool } from './pool.js';
import { Programs } from './programs.js';
import { isTiled, wholeRect, type Rect, type Surface } from './surface.js';
import { viewOf, type Input } from './view.js';

/** Preprocessor symbols. `false` leaves one undefined. */
export type Defines = Record<string, number | boolean | undefined>;

/** Where a draw goes, and the form in which colours are stored there. */
export interface Target {
  surface: Surface;
  /** The texels to write. Default all. */
  rect?: Rect;
  /** Where `v_texel` is zero on the surface. */
  origin?: Pair;
  /** A canvas counts its rows from the bottom. */
  flipped?: boolean;
  defines?: Defines;
}

export interface Draw {
  shader: string;
  inputs?: Record<string, Input | undefined>;
  defines?: Defines;
  uniforms?: Record<string, number | readonly number[]>;
  /** Scale and offset from `v_texel` to `v_input`. */
  toInput?: readonly number[];
}

/** Everything that gpu-blur owns in one context, and the one way in which it draws there. */
export class Device {
  readonly gl: WebGL2RenderingContext;
  readonly textureLimit: number;
  readonly rendersHalfFloats: boolean;
  readonly pool: SurfacePool;
  readonly programs: Programs;
  readonly #vertexArray: WebGLVertexArrayObject;
  readonly #samplers = new Map<string, WebGLSampler>();

  constructor(gl: WebGL2RenderingContext) {
    this.gl = gl;
    this.textureLimit = Math.min(
      gl.getParameter(gl.MAX_TEXTURE_SIZE),
      ...(gl.getParameter(gl.MAX_VIEWPORT_DIMS) ?? []),
    );
    this.rendersHalfFloats = !!(
      gl.getExtension('EXT_color_buffer_float') ?? gl.getExtension('EXT_color_buffer_half_float')
    );
    // Lets callers pass 32-bit float textures, where the device can filter them.
    gl.getExtension('OES_texture_float_linear');
    this.pool = new SurfacePool(gl, this.textureLimit);
    this.programs = new Programs(gl);
    this.#vertexArray = gl.createVertexArray();
  }

  draw(target: Target, { shader, inputs = {}, defines, uniforms, toInput = [1, 1, 0, 0] }: Draw): void {
    const { gl } = this;
    const { surface, rect = wholeRect(surface), origin = [0, 0] } = target;
    const symbols: Defines = {
      HALF_TARGET: surface.format === 'half',
      INTEGER_TARGET: surface.format === 'uint',
      ...target.defines,
      ...defines,
    };
    const bindings: Record<string, unknown> = { u_toInput: toInput };
    let header = '';
    for (const [name, input] of Object.entries(inputs)) {
      if (!input) continue;
      const view = viewOf(input);
      const integer = input.surface.format === 'uint';
      const tiled = isTiled(input.surface);
      symbols.TILED ||= tiled;
      header += `uniform ${integer ? 'u' : ''}sampler2D${tiled ? 'Array' : ''} u_${name};uniform mat4 v${name};\n`;
      header += `#define ${name} u_${name},v${name},${view.wrapped},${view.bounded}\n`;
      bindings[`u_${name}`] = {
        texture: input.surface.texture,
        sampler: integer ? null : this.#sampler(view.samplerEdges),
      };
      bindings[`v${name}`] = view.matrix;
    }
    for (const [name, value] of Object.entries(symbols))
      if (value) header += `#define ${name} ${Number(value)}\n`;

    const program = this.programs.get(shader, header);
    if (!program) return;
    gl.useProgram(program.program);
    gl.bindVertexArray(this.#vertexArray);
    program.set({ ...bindings, ...uniforms });
    for (const tile of surface.tiles) {
      const [left, top] = [0, 1].map((side) => Math.max(rect[side], tile.rect[side]));
      const width = Math.min(rect[2], tile.rect[2]) - left;
      const height = Math.min(rect[3], tile.rect[3]) - top;
      if (width <= 0 || height <= 0) continue;
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, tile.framebuffer);
      gl.viewport(
        left - tile.rect[0],
        target.flipped ? surface.height - top - height : top - tile.rect[1],
        width,
        height,
      );
      const span = target.flipped
        ? [left, top + height, width, -height]
        : [left - origin[0], top - origin[1], width, height];
      program.set({ u_span: span });
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    }
  }

  /** Samplers override the texture's own filter and wrap, so a caller's texture is never changed. */
  #sampler(edges: Pair<BlurEdge>): WebGLSampler {
    const { gl } = this;
    let sampler = this.#samplers.get(`${edges}`);
    if (!sampler) {
      sampler = gl.createSampler();
      const [wrapS, wrapT] = edges.map((edge) =>
        edge === 'mirror' ? gl.MIRRORED_REPEAT : edge === 'repeat' ? gl.REPEAT : gl.CLAMP_TO_EDGE,
      );
      gl.samplerParameteri(sampler, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
      gl.samplerParameteri(sampler, gl.TEXTURE_WRAP_S, wrapS);
      gl.samplerParameteri(sampler, gl.TEXTURE_WRAP_T, wrapT);
      this.#samplers.set(`${edges}`, sampler);
    }
    return sampler;
  }

  dispose(): void {
    this.pool.dispose();
    this.programs.dispose();
    this.#samplers.forEach((sampler) => this.gl.deleteSampler(sampler));
    this.gl.deleteVertexArray(this.#vertexArray);
  }
}
