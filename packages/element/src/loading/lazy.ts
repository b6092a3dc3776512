import { BlurError } from '@gpu-blur/math/internal/errors.js';

/** Code that is fetched when it is first needed. */
export class Lazy<Module> {
  readonly #what: string;
  readonly #fetch: () => Promise<Module>;
  /** Set once it has arrived. */
  module: Module | undefined;

  constructor(what: string, fetch: () => Promise<Module>) {
    this.#what = what;
    this.#fetch = fetch;
  }

  async load(): Promise<Module> {
    return (this.module ??= await this.#fetch().catch((cause: unknown) => {
      throw new BlurError('webgl-unavailable', `The code for ${this.#what} could not be loaded.`, { cause });
    }));
  }

  /** Starts fetching. A failure is met again, and reported, by whoever waits for it. */
  prefetch(): void {
    this.load().catch(() => {});
  }
}
