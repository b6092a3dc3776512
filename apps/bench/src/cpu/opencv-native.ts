import { spawn, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { CpuPeer } from './peer.js';

/** Debian's python3-opencv serves only the system's Python, which need not be the first on the path. */
const PYTHONS = ['/usr/bin/python3', 'python3'];

/** OpenCV's native code, in a Python process. Returns undefined where it is not installed. */
export function nativeOpenCv(): CpuPeer | undefined {
  const python = PYTHONS.find((command) => spawnSync(command, ['-c', 'import cv2']).status === 0);
  if (!python) return undefined;
  const script = fileURLToPath(new URL('opencv-native.py', import.meta.url));
  const child = spawn(python, [script], { stdio: ['pipe', 'pipe', 'inherit'] });
  const chunks: AsyncIterator<Buffer, undefined> = child.stdout[Symbol.asyncIterator]();

  async function ask(header: number[], pixels?: Uint8ClampedArray): Promise<Buffer> {
    child.stdin.write(Buffer.from(Float64Array.from(header).buffer));
    if (pixels) child.stdin.write(Buffer.from(pixels.buffer, pixels.byteOffset, pixels.length));
    const answer = Buffer.alloc(pixels?.length ?? 1);
    for (let received = 0; received < answer.length;) {
      const { value } = await chunks.next();
      if (!value) throw new Error('The Python process that runs OpenCV has ended.');
      received += value.copy(answer, received);
    }
    return answer;
  }

  return {
    name: 'OpenCV, native, one thread',
    edge: 'mirror',
    setting: 'sigma',
    blur: async ({ data, width, height }, sigma) => ({
      data: await ask([width, height, sigma], data),
      width,
      height,
    }),
    async repeat() {
      await ask([0, 0, 0]);
    },
    close: () => child.stdin.end(),
  };
}
