import { BlurError } from '@gpu-blur/math/internal/errors.js';

/** Code that is fetched when it is first needed. */
export class Lazy<Module> {
  readonly #what: string;
  readonly #fetch: () => Promise<Module>;
  readonly #waiting: (() => void)[] = [];
  #loading: Promise<Module> | undefined;
  /** Set once it has arrived. */
  module: Module | undefined;

  constructor(what: string, fetch: () => Promise<Module>) {
    this.#what = what;
    this.#fetch = fetch;
  }

  /** After a failure, the next call tries again. */
  load(): Promise<Module> {
    return (this.#loading ??= this.#fetch().then(
      (module) => {
        this.module = module;
        for (const arrived of this.#waiting.splice(0)) arrived();
        return module;
      },
      (cause: unknown) => {
        this.#loading = undefined;
        throw new BlurError('load-failed', `The code for ${this.#what} could not be loaded.`, { cause });
      },
    ));
  }

  /** Starts fetching. A failure is met again, and reported, by whoever waits for it. */
  prefetch(): void {
    this.load().catch(() => {});
  }

  /** Calls `arrived` once the code is there, however many attempts that takes. */
  whenLoaded(arrived: () => void): void {
    this.#waiting.push(arrived);
    this.prefetch();
  }
}
