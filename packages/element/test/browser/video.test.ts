import '@gpu-blur/element';
import { expectBlurOf, scene, stripes, VARYING } from '@gpu-blur/testing';
import {
  videoAddress,
  VIDEOS,
  loadVideo,
  loseAtFences,
  pixelsOf,
  shownPixels,
  TAGGED_VIDEOS,
  until,
} from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import {
  anyBlur,
  blank,
  blurOf,
  errors,
  events,
  eventually,
  expectShows,
  idle,
  idleAndStaySo,
  mount,
  painted,
  seek,
  sharpness,
  shot,
  urlOf,
} from './page.js';

const player = (name, attributes = '') =>
  `<gpu-blur sigma="3" ${attributes}><video muted preload="auto" src="${videoAddress(name)}"></video></gpu-blur>`;

/** Reads the video at each check, since its frame may arrive late. */
const blurOfVideo = (video) => (seen) => blurOf(shownPixels(video), { sigma: 3 })(seen);

describe('video files', () => {
  for (const name of VIDEOS) {
    it(`shows ${name} as the browser does`, async () => {
      const element = await painted(player(name));
      // A first frame that was missing is painted again.
      await eventually(element, blurOfVideo(element.firstChild), blank);
    });
  }

  it('has the right colours where a large one is shrunk before it is converted', async () => {
    const element = await painted(
      `<gpu-blur sigma="6"><video muted preload="auto" width="320" src="${videoAddress('bars')}"></video></gpu-blur>`,
    );
    for (const sigma of [6, 3]) {
      element.sigma = sigma;
      await element.redraw();
      await idle();
      await element.redraw();
      const options = { sigma: 4 * sigma, resize: { width: 320, height: 180 } };
      expectBlurOf(await shot(element), shownPixels(element.firstChild), options, { max: 3, rms: 1 });
    }
  });
});

describe('video', () => {
  it('shows the poster, then each frame once, through play, pause and seek', async function () {
    const element = await painted(
      `<gpu-blur><video muted width="160" height="120" poster="${urlOf(stripes(160, 120, 40))}" src="${videoAddress('wipe')}"></video></gpu-blur>`,
    );
    const video = element.firstChild;
    await expectShows(element, stripes(160, 120, 40), {});
    const showsCurrentFrame = async () => {
      await idle();
      let current;
      const look = async () => {
        current = pixelsOf(await createImageBitmap(video));
        return shot(element);
      };
      // The video may present one more frame after its `pause` or `seeked` event.
      await eventually(look, (seen) => blurOf(current, {})(seen), anyBlur);
      await idle();
    };

    const ON_PAUSE_AND_FIRST_FRAME = 2;
    let presented = 0;
    const count = () => video.requestVideoFrameCallback(() => (presented++, count()));
    count();
    events.length = 0;
    await video.play();
    await until(() => presented >= 8);
    video.pause();
    await showsCurrentFrame();
    expect(events.length).to.be.within(presented / 2, presented + ON_PAUSE_AND_FIRST_FRAME);

    events.length = 0;
    await idleAndStaySo();
    expect(events).to.be.empty;
    await seek(video, 0.1, this);
    await showsCurrentFrame();
    expect(errors()).to.be.empty;
  });

  it('blurs a camera stream, cropped to its box', async () => {
    const element = mount(
      '<gpu-blur sigma="5"><video muted autoplay style="width: 150px; height: 150px; object-fit: cover"></video></gpu-blur>',
    );
    const stream = (element.firstChild.srcObject = await navigator.mediaDevices.getUserMedia({
      video: true,
    }));
    await until(() => events.length > 5);
    expect([element.backend, errors()]).to.deep.equal(['webgl2', []]);
    expect(sharpness(await shot(element))).to.be.below(30);
    stream.getTracks()[0].stop();
  });
});

describe('colours are those of drawImage', () => {
  it('for each colour space that one video plays in turn', async () => {
    const element = await painted(player('plain'));
    const video = element.firstChild;
    await eventually(element, blurOfVideo(video), blank);
    for (const name of TAGGED_VIDEOS) {
      const previous = blurOf(shownPixels(video), { sigma: 3 });
      await loadVideo(name, video);
      await eventually(element, blurOfVideo(video), previous, blank);
    }
    expect([element.backend, errors()]).to.deep.equal(['webgl2', []]);
  });

  it('in Display P3', async () => {
    const element = await painted(player('hlg-10-bit', 'color-space="display-p3"'));
    const canvas = element.shadowRoot.querySelector('canvas');
    const expected = (seen) =>
      expectBlurOf(seen, shownPixels(element.firstChild, 'display-p3'), {
        sigma: 3,
        resize: { width: canvas.width, height: canvas.height },
      });
    await eventually(() => pixelsOf(canvas, 'display-p3'), expected, blank);
  });

  for (const name of ['mask', 'sigmaMap']) {
    it(`for an HDR video as ${name}`, async () => {
      const [image, video] = [scene(96, 54), await loadVideo('hlg-10-bit')];
      const element = await painted(`<gpu-blur sigma="3"><img src="${urlOf(image)}"></gpu-blur>`);
      element[name] = video;
      const expected = blurOf(image, { sigma: 3, [name]: shownPixels(video) }, VARYING);
      await eventually(element, expected, blurOf(image, { sigma: 3 }));
    });
  }
});

it('paints again, with no error, if the context is lost before an upload is confirmed', async () => {
  const element = await painted(player('bt709'));
  const showsVideo = () => eventually(element, blurOfVideo(element.firstChild), anyBlur, blank);
  for (let round = 0; round < 3; round++) {
    await showsVideo();
    const losing = loseAtFences((fence) => fence === 0);
    await element.redraw();
    await until(() => losing.losses).finally(losing.stop);
  }
  await showsVideo();
  expect([element.backend, errors()]).to.deep.equal(['webgl2', []]);
});
