/** The causes that a {@link BlurError} can name. Later releases may add more. */
export type BlurErrorCode =
  | 'invalid-option'
  | 'invalid-source'
  | 'too-large'
  | 'tainted-source'
  | 'webgl-unavailable'
  | 'wasm-unavailable'
  | 'context-lost'
  | 'out-of-memory'
  | 'worker-failed'
  | 'load-failed'
  | 'disposed'
  | 'timed-out';

/** The error that every gpu-blur package throws. Branch on `code`; the message is for people. */
export class BlurError extends Error {
  override readonly name = 'BlurError';
  readonly code: BlurErrorCode | (string & {});

  constructor(code: BlurErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** Formats a value for a message: shortened, and with strings quoted to tell them from numbers. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  if (Array.isArray(value)) {
    const items = value.slice(0, 4).map((item) => (Array.isArray(item) ? '[…]' : show(item)));
    return `[${items.join(', ')}${value.length > 4 ? ', …' : ''}]`;
  }
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value ? Object.prototype.toString.call(value) : String(value);
}

export function invalidOption(name: string, value: unknown, allowed: string): BlurError {
  return new BlurError('invalid-option', `${name} must be ${allowed}, but is ${show(value)}.`);
}

export function taintedSource(name: string, cause: unknown): BlurError {
  return new BlurError(
    'tainted-source',
    `The ${name} is from another origin, so its pixels cannot be read. Give it the crossorigin attribute and serve it with an Access-Control-Allow-Origin header.`,
    { cause },
  );
}
