import '@gpu-blur/element';
import { measureError, referenceBlur } from '@gpu-blur/math';
import { EDGES, flat, grey, landscape, MIPMAP, noise, paint, scene, VARYING } from '@gpu-blur/testing';
import { canvasOf, countGlCalls, imageDataOf, pixelsOf } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import {
  blurOf,
  command,
  browser,
  events,
  eventually,
  expectBlurred,
  expectShows,
  idle,
  mount,
  next,
  painted,
  shot,
  stage,
  step,
  urlOf,
} from './page.js';

const picture = scene(160, 120);
const img = `<img src="${urlOf(picture)}" alt="A scene">`;

describe('pictures', () => {
  it('shows the true Gaussian of an image, and follows every option', async () => {
    const element = await painted(`<gpu-blur>${img}</gpu-blur>`);
    expect(element.backend).to.equal('webgl2');
    expect([events[0].bubbles, events[0].composed]).to.deep.equal([true, true]);
    await expectShows(element, picture, { sigma: 6 });
    const cases = [
      ...[0, 1, 3, 9, 17, 40, 150, [12, 0]].map((sigma, index) => ({ sigma, edge: EDGES[index % 3] })),
      { sigma: 5, light: 'linear' },
      { sigma: 4, method: 'separable' },
      { sigma: 3, method: 'mean' },
      { method: 'box', radius: 4.5, passes: 2 },
      { sigma: 20, dither: true },
    ];
    for (const options of cases) {
      Object.assign(
        element,
        { sigma: null, edge: null, light: null, method: null, radius: null, passes: null },
        options,
      );
      await next(element);
      await expectShows(element, picture, options);
    }
  });

  it('takes src and alt, as text', async () => {
    const element = await painted(
      `<gpu-blur method="mipmap" src="${urlOf(landscape(160, 120))}" alt="<b>hills</b>"></gpu-blur>`,
    );
    await expectShows(element, landscape(160, 120), { method: 'mipmap' }, MIPMAP);
    const image = element.shadowRoot.querySelector('img');
    expect([image.alt, image.closest('[aria-hidden]'), getComputedStyle(image).visibility]).to.deep.equal([
      '<b>hills</b>',
      null,
      'visible',
    ]);
  });

  it('keeps the picture of src up, and in its place, when it is resized', async () => {
    const element = await painted(
      `<gpu-blur src="${urlOf(picture)}" style="width: 160px; height: 120px; object-fit: none; object-position: top"></gpu-blur>`,
    );
    element.style.height = '60px';
    await idle();
    const { data } = referenceBlur(picture, { sigma: 6 });
    const upper = { width: 160, height: 30, data: data.slice(0, 4 * 160 * 30) };
    const seen = await shot({ x: 0, y: 0, width: 160, height: 30 });
    expect(measureError(seen, upper).max).to.be.at.most(2);
  });

  it('follows a changed src, and children that come late or are replaced', async () => {
    const element = mount('<gpu-blur></gpu-blur>');
    await idle();
    expect(events).to.be.empty;
    const other = noise(160, 120);
    for (const [change, source] of [
      [() => (element.innerHTML = img), picture],
      [() => (element.firstChild.src = urlOf(other)), other],
      [() => (element.innerHTML = `<picture><source srcset="${urlOf(step())}">${img}</picture>`), step()],
      [() => element.replaceChildren(canvasOf(picture)), picture],
    ]) {
      change();
      await next(element);
      await expectShows(element, source, {});
    }
  });

  it('shows nothing once the image has lost its src', async () => {
    const element = await painted(`<gpu-blur>${img}</gpu-blur>`);
    element.firstChild.alt = '';
    element.firstChild.removeAttribute('src');
    await idle();
    // WebKit keeps the image's box, and outlines it in light grey.
    const darkest = (await shot({ x: 0, y: 0, width: 160, height: 120 })).data.reduce((a, b) =>
      Math.min(a, b),
    );
    expect(darkest).to.be.at.least(browser === 'webkit' ? 192 : 255);
  });

  describe('reads an image with', () => {
    const svg = (size) =>
      `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" ${size}><rect width="100%" height="100%" fill="#fff"/><rect width="50%" height="100%"/></svg>`)}`;
    for (const attributes of [
      `srcset="${urlOf(step(320, 240))} 2x"`,
      `loading="lazy" src="${urlOf(step())}"`,
      `src="${svg('width="160" height="120"')}"`,
      `src="${svg('')}" width="160" height="120"`,
      `src="${svg('viewBox="0 0 4 3"')}" width="160" height="120"`,
    ]) {
      it(attributes.replace(/data:image\/png[^" ]*/, '…').slice(0, 130), async () => {
        await expectShows(await painted(`<gpu-blur><img ${attributes}></gpu-blur>`), step(), {});
      });
    }
  });

  it('shrinks a 24-megapixel photo without aliasing, and blurs it at the size shown', async () => {
    const context = new OffscreenCanvas(6001, 4000).getContext('2d', { willReadFrequently: true });
    context.fillStyle = context.createPattern(
      canvasOf(paint(6, 6, (x, y) => [255 * (x % 2), 255 * Number(x % 3 === 0), 255 * ((x + y) % 2), 255])),
      'repeat',
    );
    context.fillRect(0, 0, 6001, 4000);
    const address = URL.createObjectURL(await context.canvas.convertToBlob());
    const element = await painted(
      `<gpu-blur sigma="2"><img src="${address}" width="300" height="200"></gpu-blur>`,
    );
    await expectShows(element, flat(300, 200, [128, 85, 128, 255]), { sigma: 0 }, { max: 3, rms: 2 });
    expect(element.shadowRoot.querySelector('canvas').width).to.equal(300);
  });

  it('redraws a canvas on request, or live', async () => {
    const element = mount('<gpu-blur></gpu-blur>');
    const canvas = element.appendChild(canvasOf(picture));
    await next(element);
    canvas.getContext('2d').putImageData(imageDataOf(step()), 0, 0);
    await expectShows(element, picture, {});
    await element.redraw();
    await expectShows(element, step(), {});
    element.live = true;
    await next(element);
    canvas.getContext('2d').putImageData(imageDataOf(picture), 0, 0);
    await eventually(element, blurOf(picture, {}), blurOf(step(), {}));
  });

  it('uploads nothing when only sigma changes', async () => {
    const element = await painted(`<gpu-blur sigma="10">${img}</gpu-blur>`);
    const { texSubImage2D, drawArrays } = await countGlCalls(['texSubImage2D', 'drawArrays'], async () => {
      element.sigma = 11;
      await next(element);
    });
    expect([texSubImage2D, drawArrays > 0]).to.deep.equal([0, true]);
  });

  it('keeps Display P3 on request', async function () {
    const canvas = Object.assign(document.createElement('canvas'), { width: 40, height: 40 });
    const context = canvas.getContext('2d', { colorSpace: 'display-p3' });
    if (context.getContextAttributes().colorSpace !== 'display-p3') this.skip();
    context.fillStyle = 'color(display-p3 0 1 0)';
    context.fillRect(0, 0, 40, 40);
    const element = mount('<gpu-blur color-space="Display-P3"></gpu-blur>');
    element.append(canvas);
    await next(element);
    expect([
      ...pixelsOf(element.shadowRoot.querySelector('canvas'), 'display-p3').data.slice(0, 3),
    ]).to.deep.equal([0, 255, 0]);
  });

  it('gives other HTML the CSS blur, and leaves it interactive', async () => {
    const element = await painted(
      `<gpu-blur sigma="5"><p style="margin: 0">${img}</p><button>Press</button></gpu-blur>`,
    );
    expect(element.backend).to.equal('css');
    await expectBlurred(element);
    const { x, y } = element.querySelector('button').getBoundingClientRect();
    await Promise.all([next(element.querySelector('button'), 'click'), command('click', [x + 5, y + 5])]);
    await expectBlurred(await painted('<gpu-blur sigma="3"><b>The butler</b> did it</gpu-blur>'));
  });

  it('spills past the box, conserving alpha, without making the page scroll', async () => {
    const element = await painted(
      `<div style="width: 200px; padding: 40px 0 40px 40px; overflow: auto"><gpu-blur spill sigma="8" style="display: block"><img src="${urlOf(flat(160, 60, grey(0)))}"></gpu-blur></div>`,
    );
    expect(element.parentNode.scrollWidth).to.equal(element.parentNode.clientWidth);
    element.parentNode.style.overflow = 'visible';
    const seen = await shot({ x: 0, y: 0, width: 240, height: 140 });
    const ink = seen.data.reduce((sum, value, index) => (index % 4 ? sum : sum + (255 - value) / 255), 0);
    expect(ink / (160 * 60)).to.be.closeTo(1, 0.01);
    await expectShows(
      { x: 0, y: 0, width: 240, height: 140 },
      paint(240, 140, (x, y) => grey(x >= 40 && x < 200 && y >= 40 && y < 100 ? 0 : 255)),
      { sigma: 8 },
    );
  });
});

describe('blur that varies', () => {
  it('takes ramps and regions in CSS pixels', async () => {
    const options = {
      sigma: 9,
      ramp: 'radial-gradient(0.2, 1)',
      regions: 'xywh(10px 10% 90px 80px round 9px) feather 6px',
    };
    const element = await painted(
      `<gpu-blur sigma="9" ramp="${options.ramp}" regions="${options.regions}">${img}</gpu-blur>`,
    );
    await expectShows(element, picture, options, VARYING);
  });

  it('takes a sigma map by address, and a mask that changes', async () => {
    const sigmaMap = paint(160, 120, (x) => grey(1.6 * x));
    const element = await painted(`<gpu-blur sigma="9" sigma-map="${urlOf(sigmaMap)}">${img}</gpu-blur>`);
    await expectShows(element, picture, { sigma: 9, sigmaMap }, VARYING);
    const mask = step(40, 30);
    for (let round = 0; round < 2; round++) {
      mask.data.forEach((value, index) => (mask.data[index] = index % 4 < 3 ? 255 - value : 255));
      Object.assign(element, { sigmaMap: undefined, mask });
      await next(element);
      await expectShows(element, picture, { sigma: 9, mask });
    }
  });

  it('refuses what makes no sense, and stays blurred', async () => {
    for (const attributes of [
      'method="box" ramp="linear-gradient(0, 1)"',
      'spill edge="clamp"',
      'mask="data:,"',
    ]) {
      const element = mount(`<gpu-blur ${attributes}>${img}</gpu-blur>`);
      expect((await next(element, 'blur-error')).detail.message).to.match(
        /ramp needs|spill cannot|did not load/,
      );
      await expectBlurred(element);
    }
  });
});

describe('frosted glass', () => {
  const behind = scene(300, 400);

  /** The glass shows its part of the blur of the whole backdrop. */
  async function expectGlass(element, source, options, tolerance = 2) {
    const { data } = referenceBlur(source, options);
    await idle();
    const [own, theirs] = [element, stage.querySelector('#behind')].map((each) =>
      each.getBoundingClientRect(),
    );
    const seen = await shot(element);
    const worst = seen.data.reduce((most, value, index) => {
      const [x, y] = [
        ((index >> 2) % seen.width) + own.x - theirs.x,
        Math.floor((index >> 2) / seen.width) + own.y - theirs.y,
      ];
      return Math.max(most, Math.abs(value - data[4 * (y * source.width + x) + (index % 4)]));
    }, 0);
    expect(worst).to.be.at.most(tolerance);
  }

  it('works over a picture that another element blurs', async () => {
    await painted(`<gpu-blur sigma="1"><img id="behind" src="${urlOf(behind)}"></gpu-blur>`);
    stage.insertAdjacentHTML(
      'beforeend',
      '<gpu-blur backdrop="behind" sigma="7" style="position: fixed; left: 40px; top: 50px; width: 120px; height: 80px"></gpu-blur>',
    );
    await next(stage.lastChild);
    await expectGlass(stage.lastChild, behind, { sigma: 7 });
  });

  it('stays aligned through scrolling, moving and resizing', async () => {
    const element =
      await painted(`<gpu-blur backdrop="behind" sigma="7" style="position: fixed; left: 40px; top: 50px; width: 120px; height: 80px"></gpu-blur>
      <img id="behind" src="${urlOf(behind)}" style="margin-bottom: 900px">`);
    await expectGlass(element, behind, { sigma: 7 });
    const { drawArrays } = await countGlCalls(['drawArrays'], async () => {
      scrollTo(0, 123);
      await expectGlass(element, behind, { sigma: 7 });
      Object.assign(element.style, { translate: '31px 7px', width: '200px' });
      await expectGlass(element, behind, { sigma: 7 });
    });
    expect(drawArrays).to.equal(0);
    stage.querySelector('#behind').style.cssText +=
      'width: 300px; height: 300px; object-fit: cover; object-position: top';
    await expectGlass(
      element,
      { ...behind, height: 300, data: behind.data.slice(0, 4 * 300 * 300) },
      { sigma: 7 },
    );
  });

  it('lays a ramp over its own box', async () => {
    const element = await painted(`<img id="behind" src="${urlOf(behind)}">
      <gpu-blur backdrop="behind" ramp="linear-gradient(1, 0)" style="position: absolute; left: 0; top: 100px; width: 300px; height: 80px"></gpu-blur>`);
    await expectGlass(element, behind, { ramp: 'linear-gradient(1 100px, 0 180px)' }, VARYING.max);
  });

  it('keeps its children sharp, and names a backdrop that is missing', async () => {
    const element = await painted(
      `<img id="behind" src="${urlOf(behind)}"><gpu-blur backdrop="behind" style="position: absolute; left: 9px; top: 9px">${img.replace('<img', '<img style="display: block"')}</gpu-blur>`,
    );
    await expectShows(element, picture, { sigma: 0 });
    element.backdrop = 'nowhere';
    expect((await next(element, 'blur-error')).detail.message).to.match(/backdrop.*"nowhere"/);
  });
});
