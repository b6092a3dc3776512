import puppeteer, { type Browser, type LaunchOptions } from 'puppeteer-core';
import { findChromium, findFirefox, isRoot } from './find-browser.js';

const CHROMIUM_FLAGS = {
  swiftshader: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
  llvmpipe: ['--use-gl=angle', '--use-angle=gl-egl', '--ignore-gpu-blocklist', '--enable-gpu'],
  /** Whatever GPU the machine has. */
  native: ['--ignore-gpu-blocklist', '--enable-gpu'],
};

/** Without these, the first use of a WebGPU canvas on SwiftShader takes WebGPU away from the page. */
const SWIFTSHADER_VULKAN_FLAGS = ['--enable-features=Vulkan', '--use-vulkan=swiftshader'];

const FIREFOX_BLOCKS_ALL_MEDIA = 5;
const READ_RENDERER_NAME = `const gl = new OffscreenCanvas(1, 1).getContext('webgl2');
  gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL)`;

/** `webkit` has WebGL2 on OffscreenCanvas, as Safari has from 17 on; `webkit-16` does not. */
export type WebKitStack = 'webkit' | 'webkit-16';
export type PuppeteerStack = keyof typeof CHROMIUM_FLAGS | 'firefox';

/** A browser together with the WebGL2 implementation under it. */
export type Stack = PuppeteerStack | WebKitStack;

const STACKS: readonly string[] = [...Object.keys(CHROMIUM_FLAGS), 'firefox', 'webkit', 'webkit-16'];

/** Settings that cannot change after the browser has started. */
export interface Setup {
  /** A real device pixel ratio. An emulated one snaps boxes to pixels differently. */
  pixelRatio?: number;
  /** Refuses to play even muted video, as a Firefox user can choose. */
  blockAutoplay?: boolean;
  chromiumFlags?: string[];
  /** Turns WebGPU on, in software unless the stack is `native`. WebKitGTK has none. */
  webgpu?: boolean;
}

export function isWebKit(stack: Stack): stack is WebKitStack {
  return stack.startsWith('webkit');
}

/** The stacks named in BLUR_BROWSERS, or none if it is unset. */
export function selectedStacks(): Stack[] {
  const names = process.env.BLUR_BROWSERS?.match(/[^,\s]+/g) ?? [];
  const unknown = names.find((name) => !STACKS.includes(name));
  if (unknown !== undefined) throw new Error(`BLUR_BROWSERS names "${unknown}"; use ${STACKS.join(', ')}.`);
  return names as Stack[];
}

export async function launchOptions(stack: PuppeteerStack, setup: Setup = {}): Promise<LaunchOptions> {
  const { pixelRatio, blockAutoplay, webgpu, chromiumFlags = [] } = setup;
  // Puppeteer's default viewport would replace the real pixel ratio with an emulated one.
  const viewport = pixelRatio ? { defaultViewport: null } : {};
  if (stack === 'firefox') {
    return {
      ...viewport,
      browser: 'firefox',
      executablePath: findFirefox(),
      // On Linux, Firefox reaches Mesa only through an X display.
      headless: !process.env.DISPLAY,
      args: [],
      extraPrefsFirefox: {
        'webgl.force-enabled': true,
        'media.navigator.streams.fake': true,
        'media.navigator.permission.disabled': true,
        'media.autoplay.default': blockAutoplay ? FIREFOX_BLOCKS_ALL_MEDIA : 0,
        ...(webgpu && { 'dom.webgpu.enabled': true, 'gfx.webgpu.ignore-blocklist': true }),
        ...(pixelRatio && { 'layout.css.devPixelsPerPx': String(pixelRatio) }),
      },
    };
  }
  return {
    ...viewport,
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
      ...(pixelRatio ? [`--force-device-scale-factor=${pixelRatio}`, '--window-size=800,740'] : []),
      ...(webgpu ? ['--enable-unsafe-webgpu'] : []),
      ...(webgpu && stack === 'swiftshader' ? SWIFTSHADER_VULKAN_FLAGS : []),
      ...chromiumFlags,
    ],
  };
}

export async function launch(stack: Stack, setup?: Setup): Promise<Browser> {
  if (isWebKit(stack)) throw new Error('WebKit runs only the browser tests; name another stack first.');
  return puppeteer.launch(await launchOptions(stack, setup));
}

/** llvmpipe where it gives a WebGL2 context, since it is faster. Otherwise SwiftShader, which every Chromium has. */
export async function defaultStack(): Promise<Stack> {
  const browser = await launch('llvmpipe').catch(() => undefined);
  const renderer = await browser
    ?.newPage()
    .then((page) => page.evaluate(READ_RENDERER_NAME))
    .catch(() => undefined);
  await browser?.close();
  return /llvmpipe/.test(String(renderer)) ? 'llvmpipe' : 'swiftshader';
}
