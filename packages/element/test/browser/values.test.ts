import { BlurError, GpuBlur } from '@gpu-blur/element';
import { until } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import {
  blurOf,
  command,
  errors,
  events,
  eventually,
  expectShows,
  idle,
  mount,
  next,
  painted,
  sharpness,
  step,
  urlOf,
  warnings,
} from './page.js';

const img = `<img src="${urlOf(step())}">`;

describe('typed values', () => {
  it('are read as people write them', async () => {
    const element = mount('<gpu-blur method=" BOX " edge="Clamp" light="LINEAR" passes="2"></gpu-blur>');
    expect([element.method, element.edge, element.light, element.passes]).to.deep.equal([
      'box',
      'clamp',
      'linear',
      2,
    ]);
    for (const [text, value] of [
      ['7', 7],
      [' 6 ', 6],
      ['5px', 5],
      ['6PX', 6],
      ['.5', 0.5],
      ['1e1', 10],
      ['+3.', 3],
      ['12 0', [12, 0]],
      ['12, 4', [12, 4]],
      ['1.5,2', [1.5, 2]],
      ['3px,4px', [3, 4]],
      ['2\u00a0\t1\n', [2, 1]],
    ]) {
      element.setAttribute('sigma', text);
      expect(element.sigma, text).to.deep.equal(value);
    }
    element.removeAttribute('sigma');
    await idle();
    expect([element.sigma, errors()]).to.deep.equal([6, []]);
  });

  it('name both readings of a decimal comma', async () => {
    const element = mount(`<gpu-blur sigma="6,5">${img}</gpu-blur>`);
    const { detail } = await next(element, 'blur-error');
    expect(detail).to.be.instanceOf(BlurError);
    expect(detail.message).to.match(/"6\.5".*"6 5"/);
    await next(element);
    await expectShows(element, step(), { sigma: 6 });
  });

  it('when bad, fire an error, warn once and keep the last good value', async () => {
    const element = await painted(`<gpu-blur sigma="9" edge="clamp">${img}</gpu-blur>`);
    const bad = [
      '0,5rem',
      'big',
      '-1',
      '6ish',
      '50%',
      '1 2 3',
      '0x10',
      'Infinity',
      '20000',
      '6,',
      NaN,
      [1],
      {},
    ];
    for (const value of [...bad, 'big']) element.sigma = value;
    element.setAttribute('edge', 'wrap');
    element.setAttribute('ramp', 'linear-gradient(red, bleu)');
    // The ramp is refused only once its parser has loaded.
    await until(() => errors().length >= bad.length + 3);
    await idle();
    expect(errors().map(({ code }) => code)).to.deep.equal(Array(bad.length + 3).fill('invalid-option'));
    expect(warnings).to.have.length(bad.length + 2);
    expect([element.sigma, element.edge, element.ramp]).to.deep.equal([9, 'clamp', undefined]);
    await expectShows(element, step(), { sigma: 9 });
  });

  it('come from CSS, through :hover and a transition', async () => {
    await command('point', [700, 500]);
    const element = await painted(
      `<style>gpu-blur:hover { --gpu-blur-sigma: 2px } .slow { transition: --gpu-blur-sigma 60s linear }</style><gpu-blur sigma="12">${img}</gpu-blur>`,
    );
    await Promise.all([next(element), command('point', [20, 20])]);
    await expectShows(element, step(), { sigma: 2 });
    element.className = 'slow';
    events.length = 0;
    await command('point', [700, 500]);
    await until(() => events.length > 3);
    element.getAnimations()[0].finish();
    // The transition has hardly left sigma 2, at which neighbours on the step differ by 50 levels.
    const inTransition = (seen) => expect(sharpness(seen)).to.be.within(1, 52);
    await eventually(element, blurOf(step(), { sigma: 12 }), inTransition);
    element.className = '';
    element.style.setProperty('--gpu-blur-sigma', '4 0');
    await eventually(element, blurOf(step(), { sigma: [4, 0] }), blurOf(step(), { sigma: 12 }));
  });

  it('may be any CSS length', async () => {
    const element = await painted(`<gpu-blur sigma="0.5rem" style="font-size: 10px">${img}</gpu-blur>`);
    await expectShows(element, step(), { sigma: 8 });
    for (const [text, sigma] of [
      ['1.2EM, 0', [12, 0]],
      ['calc(1em - 5.5px)', 4.5],
      ['3pt', 4],
    ]) {
      element.setAttribute('sigma', text);
      expect(element.sigma, text).to.deep.equal(sigma);
      await next(element);
      await expectShows(element, step(), { sigma });
    }
    for (const text of ['inherit', 'var(--x1)', '-1em', '1em; color: red']) element.sigma = text;
    await idle();
    expect([errors().length, element.sigma]).to.deep.equal([4, 4]);
  });

  it('warn of a switch that says "false", and of a custom property that is no length', async () => {
    const element = await painted(
      `<gpu-blur sigma="20" dither="false" style="--gpu-blur-sigma: 30 px">${img}</gpu-blur>`,
    );
    expect(warnings.join()).to.match(
      /dither="false" turns dither on.*--gpu-blur-sigma must be one or two lengths/,
    );
    await expectShows(element, step(), { sigma: 20 });
  });

  it('follow a class on the body', async () => {
    const element = await painted(
      `<style>.calm gpu-blur { --gpu-blur-sigma: 3px }</style><gpu-blur>${img}</gpu-blur>`,
    );
    document.body.className = 'calm';
    await next(element);
    await expectShows(element, step(), { sigma: 3 }).finally(() => (document.body.className = ''));
  });

  it('do not fade in from the default when the element is upgraded', async () => {
    const template = Object.assign(document.createElement('template'), {
      innerHTML: '<late-blur sigma="30" style="transition: --gpu-blur-sigma 9s">Text</late-blur>',
    });
    mount('<gpu-blur></gpu-blur>').replaceWith(template.content);
    await idle();
    customElements.define('late-blur', class extends GpuBlur {});
    expect(
      getComputedStyle(document.querySelector('late-blur')).getPropertyValue('--gpu-blur-sigma'),
    ).to.equal('30px');
  });

  it('set before the upgrade are kept', async () => {
    const early = new DOMParser()
      .parseFromString('<gpu-blur></gpu-blur>', 'text/html')
      .querySelector('gpu-blur');
    early.sigma = '3 4';
    mount('<gpu-blur></gpu-blur>').replaceWith(early);
    await early.updateComplete;
    expect([early instanceof GpuBlur, early.sigma]).to.deep.equal([true, [3, 4]]);
  });

  it('loading a second copy does not throw', async () => {
    await import('/standalone.js');
    expect(customElements.get('gpu-blur')).to.equal(GpuBlur);
  });
});
