// What a user does in the playground, by real keys, pointer and file choosers.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Writes a file for a file chooser. Each gets its own folder, so two may share a name. */
export function fileOf(name, content) {
  const path = join(mkdtempSync(join(tmpdir(), 'playground-')), name);
  writeFileSync(path, content);
  return path;
}

export async function pngOf(page, { width, height, data }, name = 'photo.png') {
  const address = await page.evaluate(
    (pixels, size) => {
      const canvas = Object.assign(document.createElement('canvas'), size);
      canvas.getContext('2d').putImageData(new ImageData(Uint8ClampedArray.from(pixels), size.width), 0, 0);
      return canvas.toDataURL();
    },
    [...data],
    { width, height },
  );
  return fileOf(name, Buffer.from(address.split(',')[1], 'base64'));
}

export async function pick(page, path, button = 'Open a file') {
  const [chooser] = await Promise.all([
    page.waitForFileChooser(),
    page.locator(`label.pill::-p-text(${button})`).click(),
  ]);
  await chooser.accept([path]);
}

/** Picks a file, and waits until the preview shows it. */
export async function open(page, path) {
  const before = await page.$('.picture gpu-blur > *');
  await pick(page, path);
  await page.waitForFunction((old) => !old.isConnected && document.querySelector('.surface'), {}, before);
}

export async function field(page, label) {
  const control = await page.waitForFunction(
    (text) =>
      [...document.querySelectorAll('form label')].find((each) => each.textContent.trim().startsWith(text))
        ?.control,
    {},
    label,
  );
  await control.focus();
  return control;
}

/** Replaces the text of the focused field, key by key. */
export async function retype(page, text) {
  await page.keyboard.down('Control');
  await page.keyboard.press('a');
  await page.keyboard.up('Control');
  await page.keyboard.press('Backspace');
  await page.keyboard.type(text);
}

export async function enter(page, label, value) {
  const control = await field(page, label);
  const type = await control.evaluate((each) => each.type);
  if (type === 'checkbox') return page.keyboard.press('Space');
  if (type !== 'select-one') return retype(page, value);
  const index = await control.evaluate(
    (each, text) => [...each.options].findIndex((option) => option.value === text),
    value,
  );
  await page.keyboard.press('Home');
  for (let step = 0; step < index; step++) await page.keyboard.press('ArrowDown');
}

export const valueOf = async (page, label) => (await field(page, label)).evaluate((each) => each.value);

/** Drags between two points that are given in percent of an element's box. */
export async function drag(page, selector, from, to, { steps = 5, release = true } = {}) {
  const element = await page.waitForSelector(selector);
  await element.evaluate((each) => each.scrollIntoView({ block: 'center' }));
  const { x, y, width, height } = await element.boundingBox();
  const at = ([across, down]) => [x + (width * across) / 100, y + (height * down) / 100];
  await page.mouse.move(...at(from));
  await page.mouse.down();
  await page.mouse.move(...at(to), { steps });
  if (release) await page.mouse.up();
}

/** Presses Download. Resolves to the decoded file, or to `{ refusal }` with the message at the button. */
export async function download(page, { withPixels = true } = {}) {
  await page.evaluate((wantsPixels) => {
    window.saved = undefined;
    HTMLAnchorElement.prototype.click = async function () {
      const file = await (await fetch(this.href)).blob();
      const bitmap = await createImageBitmap(file);
      const { width, height } = bitmap;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(bitmap, 0, 0);
      const data = wantsPixels ? [...context.getImageData(0, 0, width, height).data] : [];
      window.saved = { name: this.download, type: file.type, width, height, data };
    };
  }, withPixels);
  await page.click('button::-p-text(Download)');
  const outcome = await page.waitForFunction(() => {
    const refusal = document.querySelector('[data-test=download] .problem')?.textContent;
    return window.saved ?? (refusal && { refusal });
  });
  const saved = await outcome.jsonValue();
  return saved.data ? { ...saved, data: Uint8Array.from(saved.data) } : saved;
}
