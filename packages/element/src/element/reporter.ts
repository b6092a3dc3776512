import { BlurError } from '@gpu-blur/math/internal/errors.js';

/** Fires the host's events, and gives each warning once. */
export class Reporter {
  readonly #host: HTMLElement;
  readonly #warned = new Set<string>();

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  rendered(): void {
    this.#host.dispatchEvent(new Event('blur-render', { bubbles: true, composed: true }));
  }

  warn(message: string): void {
    if (!this.#warned.has(message)) console.warn(`<gpu-blur>: ${message}`);
    this.#warned.add(message);
  }

  warnOfIgnored(options: string[]): void {
    for (const option of options)
      this.warn(`CSS is blurring this content, and cannot honour ${option} here. It blurs without.`);
  }

  error(cause: unknown): void {
    const detail =
      cause instanceof BlurError
        ? cause
        : new BlurError('invalid-source', `The image could not be drawn: ${String(cause)}`, { cause });
    this.warn(detail.message);
    this.#host.dispatchEvent(new CustomEvent('blur-error', { detail, bubbles: true, composed: true }));
  }
}
