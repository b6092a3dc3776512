import type { BlurEdge } from '@gpu-blur/math';
import type { Box, Pair } from '@gpu-blur/math/internal';
import { FirstDrawBuffer } from './draw-buffer.js';
import { SurfacePool } from './pool.js';
import { Programs } from './programs.js';
import { isTiled, rectOf, wholeRect, type Rect, type Surface } from './surface.js';
import { regainTextureUnits } from './texture-units.js';
import { viewOf, type Input } from './view.js';

/** Preprocessor symbols. `false` and 0 leave one undefined. */
export type Defines = Record<string, number | boolean | string | undefined>;

/** Triangles that a vertex shader makes from their numbers alone. Draws through it need a symbol of their own. */
export interface Mesh {
  shader: string;
  vertices: number;
  uniforms: object;
}

/** Where a draw goes, and the form in which colours are stored there. */
export interface Target {
  surface: Surface;
  /** The texels to write. Default all. */
  rect?: Rect;
  /** Narrows that further. They are counted from `origin`. */
  windows?: Box[];
  /** Narrows it to these triangles. */
  mesh?: Mesh;
  /** Where `v_texel` is zero on the surface. */
  origin?: Pair;
  /** A canvas counts its rows from the bottom. */
  flipped?: boolean;
  /** Which of its old value and the new one each texel keeps. By default the new. */
  keeps?: 'least' | 'most';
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
  readonly filtersFloats: boolean;
  readonly drawBuffer: FirstDrawBuffer;
  readonly pool: SurfacePool;
  readonly programs: Programs;
  readonly #vertexArray: WebGLVertexArrayObject;
  readonly #samplers = new Map<string, WebGLSampler>();

  constructor(gl: WebGL2RenderingContext) {
    this.gl = gl;
    this.drawBuffer = new FirstDrawBuffer(gl);
    this.textureLimit = Math.min(
      gl.getParameter(gl.MAX_TEXTURE_SIZE),
      ...(gl.getParameter(gl.MAX_VIEWPORT_DIMS) ?? []),
    );
    this.rendersHalfFloats = !!(
      gl.getExtension('EXT_color_buffer_float') ?? gl.getExtension('EXT_color_buffer_half_float')
    );
    this.filtersFloats = !!gl.getExtension('OES_texture_float_linear');
    this.pool = new SurfacePool(gl, this.textureLimit);
    this.programs = new Programs(gl);
    this.#vertexArray = gl.createVertexArray();
  }

  /** All drawing is part of a job, which runs within one task. See `SurfacePool.job`. */
  job<T>(pixels: number, run: (device: Device) => T): T {
    return this.pool.job(pixels, () => {
      regainTextureUnits(this);
      return run(this);
    });
  }

  draw(target: Target, { shader, inputs = {}, defines, uniforms, toInput = [1, 1, 0, 0] }: Draw): void {
    const { gl } = this;
    const { surface, rect = wholeRect(surface), origin = [0, 0], windows, mesh } = target;
    const symbols: Defines = {
      HALF_TARGET: surface.format === 'half' || surface.format === 'packed',
      PACKED_TARGET: surface.format === 'packed',
      INTEGER_TARGET: surface.format === 'uint',
      ...target.defines,
      ...defines,
    };
    const bindings: Record<string, unknown> = { u_toInput: toInput };
    let header = '';
    for (const [name, input] of Object.entries(inputs)) {
      if (!input) continue;
      const view = viewOf(input);
      const { format, unfilterable = false, mayNotBeFinite = false } = input.surface;
      const integer = format === 'uint' || format === 'packed';
      const tiled = isTiled(input.surface);
      symbols.TILED ||= tiled;
      header += `uniform ${integer ? 'u' : ''}sampler2D${tiled ? 'Array' : ''} u_${name};uniform mat4 v${name};\n`;
      header += `#define ${name} u_${name},v${name},${view.wrapped},${view.bounded},${view.fades},${unfilterable},${mayNotBeFinite}\n`;
      bindings[`u_${name}`] = {
        texture: input.surface.texture,
        sampler: this.#sampler(view.samplerEdges, unfilterable || input.whole ? gl.NEAREST : gl.LINEAR),
      };
      bindings[`v${name}`] = view.matrix;
    }
    for (const [name, value] of Object.entries(symbols)) if (value) header += `#define ${name} ${value}\n`;

    const program = this.programs.get(shader, header, mesh?.shader);
    if (!program) return;
    gl.useProgram(program.program);
    gl.bindVertexArray(this.#vertexArray);
    program.set({ ...bindings, ...uniforms, ...mesh?.uniforms });
    if (target.keeps) this.drawBuffer.blendBy(target.keeps === 'most' ? gl.MAX : gl.MIN);
    else if (!windows && !mesh && rect.every((side, index) => side === wholeRect(surface)[index]))
      this.discard(surface);
    const rects = windows?.map((window) => rectOf(window, origin)) ?? [rect];
    for (const tile of surface.tiles)
      for (const part of rects) {
        const [left, top] = [0, 1].map((side) => Math.max(rect[side], tile.rect[side], part[side]));
        const [right, bottom] = [2, 3].map((side) => Math.min(rect[side], tile.rect[side], part[side]));
        const [width, height] = [right - left, bottom - top];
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
        gl.drawArrays(gl.TRIANGLES, 0, mesh?.vertices ?? 3);
      }
    if (target.keeps) this.drawBuffer.setBlending(false);
  }

  /** Says that a surface is about to be overwritten, which spares a tile GPU from loading it first. */
  discard({ tiles, texture, width, height }: Surface): void {
    const { gl } = this;
    for (const { framebuffer } of tiles) {
      const attachments = [framebuffer ? gl.COLOR_ATTACHMENT0 : gl.COLOR];
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
      if (texture) gl.invalidateFramebuffer(gl.DRAW_FRAMEBUFFER, attachments);
      // Someone else's framebuffer may be larger than the image.
      else gl.invalidateSubFramebuffer(gl.DRAW_FRAMEBUFFER, attachments, 0, 0, width, height);
    }
  }

  clear({ tiles, format }: Surface, color = [0, 0, 0, 0]): void {
    const { gl } = this;
    for (const { framebuffer } of tiles) {
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
      if (format === 'packed') gl.clearBufferuiv(gl.COLOR, 0, color);
      else gl.clearBufferfv(gl.COLOR, 0, color);
    }
  }

  /** Samplers override the texture's own filter and wrap, so a caller's texture is never changed. */
  #sampler(edges: Pair<BlurEdge>, filter: GLenum): WebGLSampler {
    const { gl } = this;
    let sampler = this.#samplers.get(`${edges} ${filter}`);
    if (!sampler) {
      sampler = gl.createSampler();
      const [wrapS, wrapT] = edges.map((edge) =>
        edge === 'mirror' ? gl.MIRRORED_REPEAT : edge === 'repeat' ? gl.REPEAT : gl.CLAMP_TO_EDGE,
      );
      gl.samplerParameteri(sampler, gl.TEXTURE_MIN_FILTER, filter);
      gl.samplerParameteri(sampler, gl.TEXTURE_MAG_FILTER, filter);
      gl.samplerParameteri(sampler, gl.TEXTURE_WRAP_S, wrapS);
      gl.samplerParameteri(sampler, gl.TEXTURE_WRAP_T, wrapT);
      this.#samplers.set(`${edges} ${filter}`, sampler);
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
