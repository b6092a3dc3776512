export type ColorMask = [red: boolean, green: boolean, blue: boolean, alpha: boolean];

/**
 * Sets the blending and the colour mask of draw buffer 0 alone. The plain calls set those of every buffer,
 * and a caller may have given each its own.
 */
export class FirstDrawBuffer {
  readonly #gl: WebGL2RenderingContext;
  readonly #indexed: OES_draw_buffers_indexed | null;

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
    this.#indexed = gl.getExtension('OES_draw_buffers_indexed');
  }

  setColorMask(mask: ColorMask): void {
    if (this.#indexed) this.#indexed.colorMaskiOES(0, ...mask);
    else this.#gl.colorMask(...mask);
  }

  setBlending(enabled: boolean): void {
    const gl = this.#gl;
    if (this.#indexed) this.#indexed[enabled ? 'enableiOES' : 'disableiOES'](gl.BLEND, 0);
    else gl[enabled ? 'enable' : 'disable'](gl.BLEND);
  }

  setEquations(color: GLenum, alpha: GLenum): void {
    if (this.#indexed) this.#indexed.blendEquationSeparateiOES(0, color, alpha);
    else this.#gl.blendEquationSeparate(color, alpha);
  }

  blendBy(equation: GLenum): void {
    this.setEquations(equation, equation);
    this.setBlending(true);
  }
}
