import puppeteer, { type Browser, type LaunchOptions } from 'puppeteer-core';
import { findChromium, findFirefox, isRoot } from './find-browser.js';

const CHROMIUM_FLAGS = {
  swiftshader: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
  llvmpipe: ['--use-gl=angle', '--use-angle=gl-egl', '--ignore-gpu-blocklist', '--enable-gpu'],
  /** Whatever GPU the machine has. */
  native: ['--ignore-gpu-blocklist', '--enable-gpu'],
};

/** A browser together with the WebGL2 implementation under it. */
export type Stack = keyof typeof CHROMIUM_FLAGS | 'firefox';

const STACKS: readonly string[] = [...Object.keys(CHROMIUM_FLAGS), 'firefox'];

/** The stacks named in BLUR_BROWSERS. SwiftShader is the default because every Chromium carries it. */
export function selectedStacks(): Stack[] {
  const names = (process.env.BLUR_BROWSERS || 'swiftshader').split(',').map((name) => name.trim());
  const unknown = names.find((name) => !STACKS.includes(name));
  if (unknown !== undefined) throw new Error(`BLUR_BROWSERS names "${unknown}"; use ${STACKS.join(', ')}.`);
  return names as Stack[];
}

export async function launchOptions(stack: Stack, extraFlags: string[] = []): Promise<LaunchOptions> {
  if (stack === 'firefox') {
    return {
      browser: 'firefox',
      executablePath: findFirefox(),
      // On Linux, Firefox reaches Mesa only through an X display.
      headless: !process.env.DISPLAY,
      args: [],
      extraPrefsFirefox: {
        'webgl.force-enabled': true,
        'media.navigator.streams.fake': true,
        'media.navigator.permission.disabled': true,
        'media.autoplay.default': 0,
      },
    };
  }
  return {
    executablePath: await findChromium(),
    headless: true,
    protocolTimeout: 900_000,
    args: [
      ...CHROMIUM_FLAGS[stack],
      '--disable-background-networking',
      '--disable-component-update',
      '--use-fake-device-for-media-stream',
      '--use-fake-ui-for-media-stream',
      '--autoplay-policy=no-user-gesture-required',
      ...(isRoot() ? ['--no-sandbox'] : []),
      ...extraFlags,
    ],
  };
}

export async function launch(stack: Stack, extraFlags: string[] = []): Promise<Browser> {
  return puppeteer.launch(await launchOptions(stack, extraFlags));
}
