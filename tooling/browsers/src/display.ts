// The X display that browsers with a window run on.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

/** Gives this process a display of its own, where no other suite's window can cover its browser. */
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

/** A part of the display, as a PNG in base 64. */
export async function display(geometry: string): Promise<string> {
  // The compositor runs a little behind the page.
  await sleep(200);
  return execFileSync('import', ['-window', 'root', '-crop', geometry, 'png24:-']).toString('base64');
}
