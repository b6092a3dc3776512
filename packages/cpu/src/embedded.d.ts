/** The compiled kernels, in base 64. */
declare module 'embedded:kernels' {
  const base64: string;
  export default base64;
}

/** The bundled script of a worker. */
declare module 'embedded:worker' {
  const source: string;
  export default source;
}

/** The same kernels as a file, which workerd compiles before it runs any code. */
declare module '*/kernels.wasm' {
  const module: WebAssembly.Module;
  export default module;
}
