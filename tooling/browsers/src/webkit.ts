import { spawn } from 'node:child_process';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { remote } from 'webdriverio';
import { findWebKit, isRoot } from './find-browser.js';
import type { Setup, WebKitStack } from './stacks.js';

const HOST = '127.0.0.1';

async function freePort(): Promise<number> {
  const server = createServer();
  await new Promise<void>((listening) => server.listen(0, HOST, listening));
  const { port } = server.address() as AddressInfo;
  await new Promise((closed) => server.close(closed));
  return port;
}

async function untilListening(port: number): Promise<void> {
  for (let attempt = 0; attempt < 200; attempt++) {
    if (await fetch(`http://${HOST}:${port}/status`).catch(() => undefined)) return;
    await sleep(50);
  }
  throw new Error('WebKitWebDriver did not start.');
}

/** Starts WebKitGTK's WebDriver server, which needs an X display. Returns the options to open a session with. */
export async function startWebKitDriver(
  stack: WebKitStack,
  { pixelRatio = 1 }: Setup = {},
): Promise<{ options: Parameters<typeof remote>[0]; close(): void }> {
  const { driver, browser } = findWebKit();
  const port = await freePort();
  const env = {
    ...process.env,
    GDK_SCALE: String(pixelRatio),
    ...(isRoot() && { WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: '1' }),
  };
  const child = spawn(driver, [`--port=${port}`, `--host=${HOST}`], { env, stdio: 'ignore' });
  await untilListening(port);
  const features = [
    // With accelerated drawing, WebKitGTK upsamples a canvas without smoothing.
    '-CanvasUsesAcceleratedDrawing',
    '+MockCaptureDevices',
    `${stack === 'webkit' ? '+' : '-'}AllowWebGLInWorkers`,
  ];
  const capabilities = {
    browserName: 'MiniBrowser',
    // The server hangs if a command arrives while it waits for a page to load (webkit.org/b/323447).
    // Test pages report to the runner themselves, so it need not wait.
    pageLoadStrategy: 'none' as const,
    'wdio:enforceWebDriverClassic': true,
    'webkitgtk:browserOptions': {
      binary: browser,
      args: ['--automation', '--autoplay-policy=allow', `--features=${features.join(',')}`],
    },
  };
  return { options: { hostname: HOST, port, logLevel: 'error', capabilities }, close: () => child.kill() };
}
