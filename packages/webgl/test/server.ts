export const oncePerEngine = true;
export const onEveryDriver = ['cells', 'conformance', 'floats', 'integral'].map(
  (name) => `test/browser/${name}.test.ts`,
);

export const extraRuns = [
  // WebKitGTK hangs when a page and its worker both use WebGL.
  {
    files: ['test/alone/worker.test.ts'],
    stacks: ['swiftshader', 'llvmpipe', 'native', 'firefox', 'webkit'],
  },
  { files: ['test/alone/autoplay.test.ts'], stacks: ['firefox'], blockAutoplay: true },
];
