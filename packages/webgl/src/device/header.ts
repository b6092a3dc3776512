// What a shader's source begins with: its constants as macros, and the declarations of its inputs.
import type { Arguments, Input, Priority, Target, View } from '@gpu-blur/gpu';
import { isTiled, type GlSurface } from './surface.js';

type Constants = NonNullable<Arguments['constants']>;

/** A list of taps becomes a macro that sums a function over them, since some drivers mishandle constant arrays. */
export function defines(constants: Constants): string {
  const lines = Object.entries(constants).map(([name, value]) => {
    if (typeof value !== 'object') return value ? `#define ${name} ${value}\n` : '';
    return `#define SUM_OVER_${name}(f) ${value.map((tap) => `f(vec3(${tap}))`).join(' + ')}\n`;
  });
  return lines.join('');
}

export function targetConstants({ surface: { format }, constants }: Target, priority: Priority): Constants {
  // Rounding to half floats does no harm to 8-bit output, and lets the last pass share the others' shaders.
  const sharesShaders = priority === 'responsiveness' && format === 'bytes';
  return {
    HALF_TARGET: format === 'half' || format === 'packed' || sharesShaders,
    PACKED_TARGET: format === 'packed',
    INTEGER_TARGET: format === 'uint',
    ...constants,
  };
}

/** Declares an input's sampler and view, and makes its name stand for all the arguments of `fetch` in read.glsl. */
export function declaration(name: string, input: Input, { wrapped, bounded, fades }: View): string {
  const surface = input.surface as GlSurface;
  const { format, unfilterable = false, mayNotBeFinite = false } = surface;
  const sampler = `${format === 'uint' || format === 'packed' ? 'u' : ''}sampler2D${isTiled(surface) ? 'Array' : ''}`;
  const flags = [wrapped, bounded, fades, unfilterable, mayNotBeFinite].join(', ');
  return `uniform ${sampler} u_${name};\nuniform mat4 u_${name}_VIEW;\n#define ${name} u_${name}, u_${name}_VIEW, ${flags}\n`;
}
