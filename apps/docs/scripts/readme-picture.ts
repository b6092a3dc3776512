// Draws the README's picture with the element. Needs the built site.
import { launch, serve } from '@gpu-blur/browsers';

const [server, browser] = await Promise.all([serve('dist'), launch('swiftshader')]);
const page = await browser.newPage();
await page.setViewport({ width: 1400, height: 520 });
await page.goto(`${server.origin}/benchmark/index.html`);
await page.setContent(`<body style="margin: 0; overflow: hidden">
  <gpu-blur sigma="28" light="linear" ramp="linear-gradient(to left, 0 42%, 0.25 65%, 1)">
    <img src="${server.origin}/city.svg" width="1400" height="520" style="object-fit: cover; object-position: 50% 82%">
  </gpu-blur>
  <script type="module" src="${server.origin}/benchmark/gpu-blur.min.js"></script>`);
await page.waitForFunction(() => document.querySelector('gpu-blur')?.backend === 'webgl2');
await page.screenshot({ path: 'readme.jpg', quality: 88 });
await browser.close();
server.close();
