// Runs in a worker, in Node or a browser: blurs each band that it is sent, and sends the buffers back.
import { blurBand, type Band } from '../band.js';
import type { Reply } from './thread.js';

interface Port {
  addEventListener(type: 'message', listener: (event: { data: Band }) => void): void;
  postMessage(reply: Reply, transfer: ArrayBufferLike[]): void;
}

/** In Node, `startThread` declares this variable ahead of the script. */
declare const nodePort: Port | undefined;

const port = typeof nodePort === 'undefined' ? (globalThis as unknown as Port) : nodePort;

port.addEventListener('message', ({ data: band }) => {
  const reply: Reply = { buffers: [band.input.buffer, band.output.buffer] };
  try {
    blurBand(band);
  } catch (error) {
    const { code = 'worker-failed', message } = error as NonNullable<Reply['error']>;
    reply.error = { code, message };
  }
  port.postMessage(reply, reply.buffers);
});
