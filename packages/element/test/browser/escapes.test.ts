// Ways in which a browser shows a picture apart from its place in the page.
import '@gpu-blur/element';
import { stripes } from '@gpu-blur/testing';
import { videoAddress, patch, until } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import {
  addFrame,
  anyBlur,
  blank,
  blurOf,
  command,
  browser,
  eventually,
  expectBlurred,
  expectShows,
  idle,
  mount,
  next,
  painted,
  seek,
  sharpness,
  shot,
  stage,
  step,
  urlOf,
} from './page.js';

const sharp = stripes(160, 120, 40);
const img = `<img src="${urlOf(sharp)}">`;
const foreign = `${await command('other-origin')}/plain.svg`;
const WHOLE = { x: 0, y: 0, width: 160, height: 120 };

describe('the picture stays covered', () => {
  it('in the document of a frame, and back', async () => {
    const element = await painted(`<gpu-blur>${img}</gpu-blur>`);
    const frame = await addFrame('border: 0; width: 200px; height: 150px');
    const { body } = frame.contentDocument;
    body.style.margin = '0';
    const inFrame = () => ({ ...WHOLE, x: frame.offsetLeft, y: frame.offsetTop });
    const fresh = Object.assign(document.createElement('gpu-blur'), { sigma: 5, innerHTML: img });
    for (const [each, sigma] of [
      [element, 7],
      [fresh, 8],
    ]) {
      body.replaceChildren(each);
      await each.firstChild.decode();
      await expectBlurred(inFrame());
      each.sigma = sigma;
      await eventually(inFrame(), blurOf(sharp, { sigma }), anyBlur);
    }
    stage.prepend(element);
    await element.firstChild.decode();
    await expectBlurred(element);
    await eventually(element, blurOf(sharp, { sigma: 7 }), anyBlur);
  });

  it('in a view transition', async function () {
    if (!document.startViewTransition) this.skip();
    const named = (src) => `<img src="${src}" style="view-transition-name: photo; display: block">`;
    for (const content of [named(foreign), named(urlOf(step())), `<div>${named(foreign)}A caption</div>`]) {
      await painted(
        `<style>::view-transition-group(*), ::view-transition-old(*), ::view-transition-new(*) { animation-duration: 99s }</style><gpu-blur>${content}</gpu-blur>`,
      );
      await stage.querySelector('img').decode();
      const transition = document.startViewTransition(() => {});
      await transition.ready;
      await expectBlurred({ ...WHOLE, width: 150, height: 100 }).finally(() => transition.skipTransition());
      await transition.finished;
    }
  });

  it('in an html2canvas export, painted or not', async () => {
    const { default: html2canvas } = await import('html2canvas/dist/html2canvas.esm.js');
    await painted(
      `<gpu-blur>${img}</gpu-blur><div style="height: 3000px"></div><gpu-blur>${img}</gpu-blur><gpu-blur>${img} A caption</gpu-blur>`,
    );
    const exported = [];
    const copy = await html2canvas(stage, { logging: false, scale: 1 });
    for (const image of stage.querySelectorAll('img'))
      exported.push(sharpness(copy.getContext('2d').getImageData(image.x, image.y, 150, 110)));
    expect(exported[0]).to.be.within(1, 40);
    expect(Math.max(...exported)).to.be.at.most(40);
  });

  it('under the pointer of a drag', async () => {
    const drags = (target) =>
      target.dispatchEvent(new DragEvent('dragstart', { bubbles: true, cancelable: true }));
    for (const content of [img, `${img} A caption`, `<a href="#x">${img}</a>`]) {
      const element = await painted(`<gpu-blur>${content}</gpu-blur>`);
      expect(drags(element.firstChild), content).to.equal(false);
      element.sigma = 0;
      await idle();
      expect(drags(element.firstChild), content).to.equal(true);
    }
    expect(drags((await painted('<gpu-blur><p draggable="true">A card</p></gpu-blur>')).firstChild)).to.equal(
      true,
    );
  });

  it('against !important, transitions, and a page that cancels all animations', async () => {
    for (const style of ['filter: none !important; object-position: 0 0 !important', 'transition: all 9s']) {
      for (const [open, close] of [
        ['', ''],
        ['<a>', '</a>'],
      ]) {
        for (const src of [foreign, urlOf(step())]) {
          await painted(`<gpu-blur>${open}<img src="${src}" style="${style}">${close}</gpu-blur>`);
          document.getAnimations().forEach((animation) => animation.cancel());
          stage.querySelector('img').className = 'restyled';
          await expectBlurred({ ...WHOLE, width: 150, height: 100 });
        }
      }
    }
  });

  it('while a large image waits for its first paint', async () => {
    const restore = patch(globalThis, 'createImageBitmap', (original, [source]) =>
      source.type === 'image/png' ? original() : new Promise(() => {}),
    );
    try {
      const element = mount(
        `<gpu-blur><img src="${urlOf(stripes(1600, 1200, 400))}" width="160" height="120"></gpu-blur>`,
      );
      await until(async () => {
        const seen = sharpness(await shot(element));
        expect(seen).to.be.at.most(40);
        return seen > 0;
      });
    } finally {
      restore();
    }
  });

  it('but is given back as it was when it leaves the element', async () => {
    const element = await painted(
      `<gpu-blur><a><img src="${urlOf(sharp)}" style="width: 20%"></a></gpu-blur>`,
    );
    const image = element.querySelector('img');
    image.style.width = '';
    element.replaceWith(image);
    await until(() => !image.getAnimations().length);
    await expectShows(image, sharp, { sigma: 0 });
  });
});

describe('a video', () => {
  const player = (more = '') =>
    `<gpu-blur sigma="8" ${more}><video controls muted preload="auto" src="${videoAddress('bars')}" style="width: 480px; background: black"></video></gpu-blur>`;
  const PICTURE = { x: 0, y: 0, width: 480, height: 60 };

  it('keeps its controls and captions sharp and working', async function () {
    const element = await painted(player());
    const video = element.firstChild;
    await eventually(PICTURE, anyBlur, blank);
    await command('point', [240, 200]);
    await until(async () => sharpness(await shot({ x: 0, y: 100, width: 480, height: 170 })) > 80);
    const playButton = { chromium: [24, 222], firefox: [240, 135], webkit: [240, 135] }[browser];
    await Promise.all([next(video, 'play'), command('click', playButton)]);
    await command('point', [700, 500]);
    await next(video, 'ended');

    video.controls = false;
    const track = Object.assign(video.addTextTrack('captions'), { mode: 'showing' });
    track.addCue(Object.assign(new VTTCue(0, 99, 'HIHIHIHIHI'), { line: 0 }));
    await seek(video, 0.5, this);
    await until(async () => sharpness(await shot(PICTURE)) > 80);
  });

  it('cannot go to picture-in-picture until sigma is 0', async () => {
    for (const caption of ['', 'A caption']) {
      const element = await painted(player().replace('</video>', `</video>${caption}`));
      expect(element.firstChild.hasAttribute('disablepictureinpicture')).to.equal(true);
      element.sigma = 0;
      await idle();
      expect(element.firstChild.hasAttribute('disablepictureinpicture')).to.equal(false);
    }
  });

  it('is blurred in full screen, and again afterwards', async function () {
    for (const caption of ['', 'A caption']) {
      const element = await painted(
        `${player().replace('</video>', `</video>${caption}`)}<button style="position: fixed; left: 600px; top: 0">Go</button>`,
      );
      const video = element.firstChild;
      await until(() => video.readyState >= 2);
      stage.lastChild.onclick = () => video.requestFullscreen();
      await Promise.all([next(document, 'fullscreenchange'), command('click', [605, 5])]);
      try {
        await until(() => video.offsetWidth === innerWidth);
        await until(async () => {
          const seen = sharpness(
            await shot({ x: 0, y: innerHeight / 4, width: innerWidth, height: 20 }, true),
          );
          expect(seen).to.be.at.most(40);
          // WebKit lets no filter apply in full screen, so where there is no canvas the video is hidden.
          return seen > 0 || (browser === 'webkit' && caption);
        });
      } finally {
        await document.exitFullscreen();
      }
      const look = async () => {
        // After full screen, WebKitGTK leaves any paused video under a filter empty until its next frame.
        if (browser === 'webkit' && caption) await seek(video, video.currentTime ? 0 : 0.5, this);
        return shot(PICTURE);
      };
      await eventually(look, anyBlur, blank);
    }
  });
});
