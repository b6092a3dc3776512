import { BlurError } from '@gpu-blur/math';
import base64 from 'embedded:kernels';
import { inWorkerd } from './runtime.js';

let compiled: WebAssembly.Module | undefined;

/** Takes the place of the embedded kernels, in a runtime that refuses to compile them. */
export function usePrecompiledKernels(module: WebAssembly.Module): void {
  compiled = module;
}

function embeddedBytes(): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

function whyUnavailable(): string {
  if (typeof WebAssembly === 'undefined')
    return "WebAssembly is missing or turned off here, as it is in Safari's Lockdown Mode and under node --jitless.";
  if (inWorkerd())
    return 'Cloudflare Workers run only precompiled WebAssembly. Bundle with the workerd export condition, and upload kernels.wasm as a compiled module, as Wrangler does.';
  // A content security policy forbids compiling, but not validating.
  if (!WebAssembly.validate(embeddedBytes()))
    return 'This browser, runtime or processor does not support WebAssembly SIMD.';
  return "WebAssembly may not be compiled here. If a content security policy forbids it, add 'wasm-unsafe-eval' to script-src.";
}

/** A new instance of the kernels, with its own memory. The first call compiles them. */
export function instantiateKernels(): WebAssembly.Exports {
  try {
    compiled ??= new WebAssembly.Module(embeddedBytes());
    return new WebAssembly.Instance(compiled).exports;
  } catch (cause) {
    if (compiled && cause instanceof RangeError)
      throw new BlurError('out-of-memory', 'There is no room for the memory of WebAssembly.', { cause });
    throw new BlurError('wasm-unavailable', `${whyUnavailable()} (${String(cause)})`, { cause });
  }
}
