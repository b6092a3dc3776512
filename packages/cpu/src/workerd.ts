// The entry for the `workerd` export condition. Cloudflare Workers run only WebAssembly that is imported as a module.
import { usePrecompiledKernels } from './kernel-module.js';
import kernels from './kernels.wasm';

usePrecompiledKernels(kernels);

export * from './index.js';
