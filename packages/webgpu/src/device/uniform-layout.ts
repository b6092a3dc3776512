// The uniforms of a draw are one struct of floats. Each member, and each item of a list, takes a slot of four floats,
// which satisfies every alignment rule of WGSL at the cost of a few bytes.
import type { Arguments } from '@gpu-blur/gpu';
import { partsOf, type Variant } from './variant.js';

const FLOATS_PER_SLOT = 4;

/** The `View` of read.wgsl is sixteen floats with no gaps. */
const VIEW_SLOTS = 4;

interface Member {
  name: string;
  type: string;
  /** How many of the given numbers go into each slot. */
  components: number;
  slots: number;
}

export class UniformLayout {
  readonly floats: number;
  readonly #members: Member[];

  /** Each input's view is a member too, under the input's name. */
  constructor(variant: Variant) {
    const declared = partsOf(variant).flatMap(({ uniforms = {} }) => Object.entries(uniforms));
    const own = declared.map(([name, type]): Member => {
      if (typeof type === 'number')
        return { name, type: type > 1 ? `vec${type}f` : 'f32', components: type, slots: 1 };
      // WGSL has no empty arrays.
      const slots =
        Number(typeof type.length === 'string' ? variant.constants[type.length] : type.length) || 1;
      return { name, type: `array<vec4f, ${slots}>`, components: type.components, slots };
    });
    const views = Object.keys(variant.inputs).map((name) => ({
      name,
      type: 'View',
      components: 4,
      slots: VIEW_SLOTS,
    }));
    this.#members = [...own, ...views];
    this.floats = FLOATS_PER_SLOT * this.#members.reduce((sum, { slots }) => sum + slots, 0);
  }

  get struct(): string {
    const members = this.#members.map(({ name, type }) => `@align(16) ${name}: ${type},\n`);
    return `struct Uniforms {\n${members.join('')}}`;
  }

  /** Writes the values into `floats`, which starts as zeros. Missing values stay 0, and `true` is 1. */
  write(floats: Float32Array, values: NonNullable<Arguments['uniforms']>): void {
    let start = 0;
    for (const { name, components, slots } of this.#members) {
      const value = values[name] ?? [];
      const numbers = typeof value === 'object' ? value : [Number(value)];
      numbers.forEach((number, index) => {
        floats[start + FLOATS_PER_SLOT * Math.floor(index / components) + (index % components)] = number;
      });
      start += FLOATS_PER_SLOT * slots;
    }
  }
}
