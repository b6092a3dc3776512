declare module '*.glsl' {
  const source: string;
  export default source;
}

/** twgl's ES module. Its main entry would give Node a UMD build, which reads `self` when it is imported. */
declare module 'twgl.js/dist/7.x/twgl-full.module.js' {
  export * from 'twgl.js';
  /** twgl documents this function, but its types leave it out. */
  export function createSampler(
    gl: WebGL2RenderingContext,
    options: import('twgl.js').TextureOptions,
  ): WebGLSampler;
}
