import '@gpu-blur/element';
import { scene } from '@gpu-blur/testing';
import { canvasOf, countGlCalls, patch, until } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import { idle, mount, next, painted, stage, urlOf } from './page.js';

const hasLoaded = (part) => performance.getEntriesByType('resource').some(({ name }) => name.includes(part));
performance.setResourceTimingBufferSize(2000);

describe('on a fresh page', () => {
  it('HTML and a progressive header load no GPU code, and scrolling runs no script', async () => {
    await painted('<gpu-blur>Text</gpu-blur>');
    expect(hasLoaded('painted-stage')).to.equal(false);
    await painted(
      `<gpu-blur backdrop ramp="linear-gradient(1, 0)" style="position: sticky; top: 0; height: 80px"></gpu-blur><div style="height: 3000px"></div>`,
    );
    await idle();
    let requests = 0;
    const restore = patch(globalThis, 'requestAnimationFrame', (original) => (requests++, original()));
    for (const top of [100, 400, 900]) {
      scrollTo(0, top);
      await next(document, 'scroll');
      await idle();
    }
    restore();
    expect([requests, hasLoaded('painted-stage'), hasLoaded('/packages/webgl/')]).to.deep.equal([
      0,
      true,
      false,
    ]);
  });

  it('a sweep of sigma from 32 to 0 links at most 12 programs, and waits for none', async () => {
    const { prototype } = WebGL2RenderingContext;
    const unready = new Set();
    let waits = 0;
    patch(prototype, 'linkProgram', (original, [program]) => (unready.add(program), original()));
    patch(prototype, 'deleteSync', (original) => (unready.clear(), original()));
    patch(
      prototype,
      'getProgramParameter',
      (original, [program, name]) => (
        (waits += name === prototype.LINK_STATUS && unready.has(program)),
        original()
      ),
    );
    const { linkProgram } = await countGlCalls(['linkProgram'], async () => {
      const element = await painted(`<gpu-blur sigma="32"><img src="${urlOf(scene(600, 400))}"></gpu-blur>`);
      for (let sigma = 31.5; sigma >= 0; sigma -= sigma > 6 ? 1.5 : 0.25) {
        element.sigma = sigma;
        await next(element);
      }
    });
    expect(linkProgram).to.be.within(4, 12);
    expect(waits).to.equal(0);
  });

  it('the code of the effects loads only when one is asked for', async () => {
    const element = await painted(`<gpu-blur sigma="4"><img src="${urlOf(scene(60, 40))}"></gpu-blur>`);
    expect(hasLoaded('painters/effects')).to.equal(false);
    element.method = 'lens';
    await next(element);
    expect(hasLoaded('painters/effects')).to.equal(true);
  });

  it('the nearest to the viewport is painted first', async () => {
    const order = [];
    stage.addEventListener('blur-render', ({ target }) => order.push(target.id));
    const at = (id, top) => `<gpu-blur id="${id}" style="position: absolute; top: ${top}px"></gpu-blur>`;
    const fill = () => [...stage.children].forEach((element) => element.append(canvasOf(scene(20, 20))));
    mount(at('warm', 0));
    fill();
    await next(stage);
    order.length = 0;
    mount(at('far', innerHeight + 150) + at('near', innerHeight + 50) + at('seen', 0));
    fill();
    await until(() => order.length === 3);
    expect(order).to.deep.equal(['seen', 'near', 'far']);
  });
});
