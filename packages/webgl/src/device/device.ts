import {
  argumentsOf,
  SurfacePool,
  viewOf,
  type Arguments,
  type Draw,
  type GpuDevice,
  type Priority,
  type Target,
} from '@gpu-blur/gpu';
import type { BlurEdge } from '@gpu-blur/math';
import { areaOf, overlap, type Pair } from '@gpu-blur/math/internal';
import { isWebKitGtk } from '@gpu-blur/sources';
import { createSampler } from 'twgl.js/dist/7.x/twgl-full.module.js';
import type { ShaderName } from '../kernels/sources.js';
import { FirstDrawBuffer } from './draw-buffer.js';
import { declaration, defines, targetConstants } from './header.js';
import { Programs, type SetUniforms } from './programs.js';
import { borrowSurface, createSurface, deleteSurface, isTiled, type GlSurface } from './surface.js';

/** Owns all of gpu-blur's resources in one WebGL2 context, and does all the drawing there. */
export class WebGlDevice implements GpuDevice {
  readonly gl: WebGL2RenderingContext;
  readonly textureLimit: number;
  readonly rendersHalfFloats: boolean;
  readonly filtersFloats: boolean;
  readonly drawBuffer: FirstDrawBuffer;
  readonly pool: SurfacePool<GlSurface>;
  readonly programs: Programs;
  /** The priority of the running batch. */
  priority: Priority = 'speed';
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
    this.pool = new SurfacePool({
      createSurface: (size, format) => createSurface(gl, size, format, this.textureLimit, this.priority),
      deleteSurface: (surface) => deleteSurface(gl, surface),
    });
    this.programs = new Programs(gl);
    this.#vertexArray = gl.createVertexArray();
  }

  get hasSkippedDraw(): boolean {
    return !!this.programs.awaited?.length;
  }

  /** All drawing is part of a batch, which runs within one task. See `SurfacePool.batch`. */
  batch<T>(pixels: number, run: (device: WebGlDevice) => T, priority: Priority = 'speed'): T {
    this.priority = priority;
    return this.pool.batch(pixels, () => {
      if (isWebKitGtk()) this.#resyncTextureUnits();
      return run(this);
    });
  }

  draw(target: Target, draw: Draw): void {
    const { constants, inputs, uniforms } = argumentsOf(draw);
    const toInput = draw.toInput ?? [1, 1, 0, 0];
    this.#drawShader(draw.kernel, target, { constants, inputs, uniforms: { ...uniforms, toInput } });
  }

  clear({ tiles, format }: GlSurface, color = [0, 0, 0, 0]): void {
    const { gl } = this;
    for (const { framebuffer } of tiles) {
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
      if (format === 'packed') gl.clearBufferuiv(gl.COLOR, 0, color);
      else gl.clearBufferfv(gl.COLOR, 0, color);
    }
  }

  dispose(): void {
    this.pool.dispose();
    this.programs.dispose();
    this.#samplers.forEach((sampler) => this.gl.deleteSampler(sampler));
    this.gl.deleteVertexArray(this.#vertexArray);
  }

  #drawShader(name: ShaderName, target: Target, { constants, inputs = {}, uniforms }: Arguments): void {
    const { gl } = this;
    const { cells, load, blend } = target;
    const values: Record<string, unknown> = {};
    for (const [key, value] of Object.entries({ ...uniforms, ...cells?.uniforms }))
      values[`u_${key}`] = value;
    if (cells) values.u_survey = { texture: (cells.survey as GlSurface).texture, sampler: null };

    let header = defines({ ...targetConstants(target, this.priority), ...constants });
    for (const [key, input] of Object.entries(inputs)) {
      if (!input) continue;
      const surface = input.surface as GlSurface;
      const view = viewOf(input, isTiled(surface));
      const filter = surface.unfilterable || input.unfiltered ? gl.NEAREST : gl.LINEAR;
      header += declaration(key, input, view) + defines({ TILED: isTiled(surface) });
      values[`u_${key}`] = { texture: surface.texture, sampler: this.#sampler(view.samplerEdges, filter) };
      values[`u_${key}_VIEW`] = view.matrix;
    }

    const setUniforms = this.programs.use(name, header, !!cells);
    if (!setUniforms) return;
    gl.bindVertexArray(this.#vertexArray);
    setUniforms(values);
    if (load === 'clear') this.clear(target.surface as GlSurface);
    if (load === 'discard') this.#discard(target.surface as GlSurface);
    if (blend) this.drawBuffer.blendBy(blend === 'max' ? gl.MAX : gl.MIN);
    this.#drawWindows(target, setUniforms);
    if (blend) this.drawBuffer.setBlending(false);
  }

  /** Draws the part of each window that lies in each tile. */
  #drawWindows({ surface, area, windows, cells, flipped }: Target, setUniforms: SetUniforms): void {
    const { gl } = this;
    const whole = area ?? { x: 0, y: 0, width: surface.width, height: surface.height };
    const parts = windows?.map((window) =>
      overlap(whole, { ...window, x: whole.x + window.x, y: whole.y + window.y }),
    ) ?? [whole];
    const vertices = cells ? 6 * cells.survey.width * cells.survey.height : 3;
    for (const { framebuffer, box } of (surface as GlSurface).tiles) {
      for (const { x, y, width, height } of parts.map((part) => overlap(part, box)).filter(areaOf)) {
        gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
        gl.viewport(x - box.x, flipped ? surface.height - y - height : y - box.y, width, height);
        setUniforms({
          u_span: flipped ? [x, y + height, width, -height] : [x - whole.x, y - whole.y, width, height],
        });
        gl.drawArrays(gl.TRIANGLES, 0, vertices);
      }
    }
  }

  /** Says that a surface is about to be overwritten, which spares a tile GPU from loading it first. */
  #discard({ tiles, texture, width, height }: GlSurface): void {
    const { gl } = this;
    for (const { framebuffer } of tiles) {
      const attachments = [framebuffer ? gl.COLOR_ATTACHMENT0 : gl.COLOR];
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
      if (texture) gl.invalidateFramebuffer(gl.DRAW_FRAMEBUFFER, attachments);
      // Someone else's framebuffer may be larger than the image.
      else gl.invalidateSubFramebuffer(gl.DRAW_FRAMEBUFFER, attachments, 0, 0, width, height);
    }
  }

  /** Samplers override the texture's own filter and wrap, so a caller's texture is never changed. */
  #sampler(edges: Pair<BlurEdge>, filter: GLenum): WebGLSampler {
    const { gl } = this;
    const key = `${edges} ${filter}`;
    const [wrapS, wrapT] = edges.map((edge) =>
      edge === 'mirror' ? gl.MIRRORED_REPEAT : edge === 'repeat' ? gl.REPEAT : gl.CLAMP_TO_EDGE,
    );
    const sampler = this.#samplers.get(key) ?? createSampler(gl, { minMag: filter, wrapS, wrapT });
    this.#samplers.set(key, sampler);
    return sampler;
  }

  /**
   * Between tasks, WebKitGTK's painting may change the driver's active texture unit without WebGL knowing. Draws then
   * silently read the texture that was bound last. Only a draw that reads two units makes WebGL select a unit again.
   */
  #resyncTextureUnits(): void {
    const texel = { width: 1, height: 1 };
    const nothing = { surface: borrowSurface(texel, null) };
    const surface = this.pool.acquire(texel, 'bytes');
    this.#drawShader(
      'textureUnits',
      { surface, load: 'discard' },
      { inputs: { SOURCE: nothing, OTHER: nothing } },
    );
  }
}
