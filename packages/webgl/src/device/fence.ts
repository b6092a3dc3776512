/** Settles when the GPU has done all that is queued, without blocking the thread meanwhile. */
export async function gpuCaughtUp(gl: WebGL2RenderingContext): Promise<void> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  // A hidden page skips the wait: its timers may be a minute apart, and nobody sees its thread block.
  while (fence && !globalThis.document?.hidden && gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED)
    await new Promise((wake) => setTimeout(wake));
  gl.deleteSync(fence);
}
