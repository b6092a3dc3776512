// Each framework has its own way of clearing a value.
import '@gpu-blur/element';
import { stripes } from '@gpu-blur/testing';
import { expect } from 'chai';
import {
  anyBlur,
  anything,
  blurOf,
  errors,
  eventually,
  idle,
  mount,
  next,
  shot,
  stage,
  urlOf,
} from './page.js';

const image = stripes(160, 120, 40);
const src = urlOf(image);
const load = (name) => import(`/${name}.bundle`);

/** Each gives a function that renders the element with some props into `root`. */
const FRAMEWORKS = {
  async Vue(root) {
    const { h, render } = await load('vue');
    return (props) => render(h('gpu-blur', props, [h('img', { src })]), root);
  },
  async React(root) {
    const { createElement, createRoot, flushSync } = await load('react');
    const app = createRoot(root);
    return (props) =>
      flushSync(() => app.render(createElement('gpu-blur', props, createElement('img', { src }))));
  },
  async Svelte(root) {
    const { default: Blurred, flushSync, mount: mountSvelte } = await load('svelte');
    let app;
    return (props) => {
      if (app) app.update(props);
      app ??= mountSvelte(Blurred, { target: root, props: { src, initial: props } });
      flushSync();
    };
  },
};

const SETTINGS = [
  { sigma: 2, regions: 'circle(20px)', edge: 'clamp' },
  { method: 'box', passes: 2, radius: 1, light: 'linear' },
  { sigma: '3 1', ramp: 'linear-gradient(0, 1)' },
  { backdrop: true },
  { cover: 'none', crossOrigin: 'use-credentials' },
];

for (const [name, start] of Object.entries(FRAMEWORKS)) {
  describe(name, () => {
    const begin = () => start(stage.appendChild(document.createElement('div')));
    const element = () => stage.querySelector('gpu-blur');

    it('gets the default back for each value that it clears', async () => {
      const render = await begin();
      for (const [index, props] of SETTINGS.entries()) {
        const cleared = (value) => Object.fromEntries(Object.keys(props).map((key) => [key, value]));
        for (const after of [cleared([undefined, null, ''][index % 3]), cleared(undefined), {}]) {
          render(props);
          await element().redraw();
          render(after);
          await element().updateComplete;
          const { sigma, regions, ramp, edge, method, passes, radius, light, backdrop } = element();
          expect([sigma, edge, method, light], JSON.stringify(props)).to.deep.equal([
            6,
            'mirror',
            'gaussian',
            'gamma',
          ]);
          expect(element().cover).to.equal('blur');
          if (name === 'Vue' && after.crossOrigin !== '')
            expect(element().crossOrigin ?? undefined).to.equal(undefined);
          expect([regions, ramp, passes, radius, backdrop]).to.deep.equal(Array(5).fill(undefined));
        }
        await eventually(element(), blurOf(image, { sigma: 6 }), anyBlur);
      }
      expect(errors()).to.deep.equal([]);
    });

    it('starts from the default for undefined, and means it when it says 0', async () => {
      const render = await begin();
      render({ sigma: undefined });
      expect(element().sigma).to.equal(6);
      render({ sigma: 0 });
      await idle();
      await eventually(element(), blurOf(image, { sigma: 0 }), anything);
    });
  });
}

it("Svelte's server does not make glass of a backdrop that is false", async () => {
  const { default: Blurred, render } = await load('svelte-server');
  const { body } = render(Blurred, { props: { src, initial: { backdrop: false } } });
  expect(body).to.include('backdrop="false"');
  const element = mount(body);
  await next(element);
  blurOf(image, { sigma: 6 })(await shot(element));
  expect(errors()).to.deep.equal([]);
});
