export const oncePerEngine = true;
export const onEveryDriver = ['cells', 'conformance', 'floats', 'integral'].map(
  (name) => `test/browser/${name}.test.ts`,
);

const CHROMIUM = ['swiftshader', 'llvmpipe', 'native'];

export const extraRuns = [
  // WebKitGTK hangs when a page and its worker both use WebGL.
  {
    files: ['test/alone/worker.test.ts'],
    stacks: ['swiftshader', 'llvmpipe', 'native', 'firefox', 'webkit'],
  },
  { files: ['test/alone/autoplay.test.ts'], stacks: ['firefox'], blockAutoplay: true },
  { files: ['test/alone/hardware-name.test.ts'], stacks: CHROMIUM },
  {
    files: ['test/alone/insecure.test.ts'],
    stacks: CHROMIUM,
    // The test server's own address counts as secure, so it gets a name that does not.
    chromiumFlags: ['--host-resolver-rules=MAP insecure.test 127.0.0.1', '--no-proxy-server'],
  },
];
