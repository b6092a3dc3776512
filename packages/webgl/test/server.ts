export const oneChromiumIsEnough = true;
export const filesForEveryChromium = ['cells', 'conformance', 'floats', 'integral'].map(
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
    // Browsers treat 127.0.0.1 as a secure context, so this test reaches the server by another name.
    chromiumFlags: ['--host-resolver-rules=MAP insecure.test 127.0.0.1', '--no-proxy-server'],
  },
];
