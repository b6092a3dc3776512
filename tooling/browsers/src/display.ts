import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

/** Starts an X display for this process alone, so that no other suite's window can cover its browser. */
export async function startOwnDisplay(): Promise<void> {
  const server = spawn('Xvfb', ['-displayfd', '1', '-noreset', '-screen', '0', '1920x1600x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  process.on('exit', () => server.kill());
  const number = await Promise.race([once(server.stdout, 'data'), once(server, 'exit').then(() => '')]).catch(
    () => '',
  );
  if (!number) throw new Error('On Linux, Firefox and WebKit need Xvfb, which did not start.');
  process.env.DISPLAY = `:${String(number).trim()}`;
}

/** Captures a rectangle of the X display, as a PNG in base 64. */
export async function captureDisplay(geometry: string): Promise<string> {
  // The display lags behind the page, and no event says when it has caught up.
  await sleep(200);
  return execFileSync('import', ['-window', 'root', '-crop', geometry, 'png24:-']).toString('base64');
}
