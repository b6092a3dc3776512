declare module '*.glsl' {
  const source: string;
  export default source;
}

declare module '*.wgsl' {
  const source: string;
  export default source;
}
