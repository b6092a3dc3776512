import '@gpu-blur/element';
import { grey, paint } from '@gpu-blur/testing';
import { until } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import { expectShows, mount, next, step, urlOf, warnings } from './page.js';

const address = '/react.bundle';
const { createElement, hydrateRoot, renderToString } = await import(address);

describe('server-rendered React', () => {
  const tree = (props) =>
    createElement('gpu-blur', props, createElement('img', { src: urlOf(step()), alt: '' }));
  // React puts a link for preloading first, which belongs in the head.
  const served = (props) => mount(`<div>${renderToString(tree(props)).replace(/^<link[^>]*>/, '')}</div>`);

  it('keeps the props that it writes under another name', async () => {
    const map = paint(1, 1, () => grey(128));
    served({ sigma: 8, sigmaMap: urlOf(map), colorSpace: 'display-p3' });
    const element = document.querySelector('gpu-blur');
    expect([element.sigmaMap, element.colorSpace]).to.deep.equal([urlOf(map), 'display-p3']);
    await until(() => element.backend === 'webgl2');
    await expectShows(element, step(), { sigma: 4 });
  });

  for (const when of ['at once', 'after its first paint']) {
    it(`gets its arrays and listeners back when it is hydrated ${when}, and warns`, async () => {
      let renders = 0;
      const regions = [{ x: 60, y: 0, width: 60, height: 120 }];
      const props = { sigma: [12, 0], regions, 'onblur-render': () => renders++ };
      served(props);
      const element = document.querySelector('gpu-blur');
      if (when !== 'at once') await next(element);
      const root = hydrateRoot(element.parentNode, tree(props));
      await until(() => element.regions === regions && renders > 0);
      await element.redraw();
      await expectShows(element, step(), { sigma: [12, 0], regions });
      expect(warnings.join()).to.match(/sigma="12 0".*regions="xywh/);

      root.render(tree({ sigma: 3 }));
      await until(() => element.sigma === 3 && !element.regions);
      const before = renders;
      await element.redraw();
      expect(renders).to.equal(before);
      root.unmount();
    });
  }
});
