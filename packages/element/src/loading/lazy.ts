import { BlurError } from '@gpu-blur/math/internal/errors.js';

/** Chromium and Firefox end their message with the address of the module that they could not fetch. */
const FAILED_ADDRESS = /dynamically imported module: (https?:[^\s#]+)$/;

/** Code that is fetched when it is first needed. */
export class Lazy<Module extends object> {
  readonly #what: string;
  readonly #anExport: keyof Module;
  readonly #fetch: () => Promise<Module>;
  readonly #waiting: (() => void)[] = [];
  #loading: Promise<Module> | undefined;
  #failures = 0;
  /** Set once it has arrived. */
  module: Module | undefined;

  /** `anExport` is a name by which the module can be recognised. */
  constructor(what: string, anExport: keyof Module, fetch: () => Promise<Module>) {
    this.#what = what;
    this.#anExport = anExport;
    this.#fetch = fetch;
  }

  /** After a failure, the next call tries again. */
  load(): Promise<Module> {
    return (this.#loading ??= this.#fetch()
      .catch((cause: unknown) => this.#fetchUnderAnotherAddress(cause))
      .then(
        (module) => {
          this.module = module;
          for (const arrived of this.#waiting.splice(0)) arrived();
          return module;
        },
        (cause: unknown) => {
          this.#loading = undefined;
          this.#failures++;
          throw new BlurError('load-failed', `The code for ${this.#what} could not be loaded.`, { cause });
        },
      ));
  }

  /** Starts fetching, unless that has failed before. A failure is met again, and reported, by whoever waits for it. */
  prefetch(): void {
    if (!this.#loading && !this.#failures) this.load().catch(() => {});
  }

  /** Calls `arrived` once the code is there, however many attempts that takes. */
  whenLoaded(arrived: () => void): void {
    this.#waiting.push(arrived);
    this.prefetch();
  }

  /** Many browsers remember a failed import until the page is reloaded, and do not ask for that address again. */
  async #fetchUnderAnotherAddress(cause: unknown): Promise<Module> {
    const address = FAILED_ADDRESS.exec(String(cause))?.[1];
    if (!address || !this.#failures) throw cause;
    const url = new URL(address);
    url.searchParams.set('attempt', String(this.#failures + 1));
    const module = (await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href)) as Module;
    // A bundler may have merged it with other code, and renamed its exports.
    if (!(this.#anExport in module)) throw cause;
    return module;
  }
}
