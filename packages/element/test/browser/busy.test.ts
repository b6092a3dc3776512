// What many elements cost is counted here, and timed in the benchmark.
import '@gpu-blur/element';
import { scene } from '@gpu-blur/testing';
import { patch } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import { expectShows, idle, mount, next, painted, stage, urlOf } from './page.js';

const image = scene(160, 120);
const one = `<gpu-blur><img src="${urlOf(image)}" width="160" height="120" style="display: block; margin-bottom: 80px"></gpu-blur>`;
const COUNT = 200;

async function countCalls(owner, name, run) {
  let count = 0;
  const restore = patch(owner, name, (original) => (count++, original()));
  await run().finally(restore);
  return count;
}

before(() => painted(one));

it('the first few of a task are in place at once, and the rest before the next frame', async () => {
  await idle();
  mount(one.repeat(COUNT));
  expect(stage.children[3].offsetTop).to.equal(600);
  await Promise.resolve();
  expect(stage.lastChild.offsetTop).to.equal(200 * (COUNT - 1));
});

it('elements off screen are neither measured nor watched for their size', async () => {
  const mountAll = () => (mount(one.repeat(COUNT)), next(stage).then(() => idle()));
  await mountAll();
  await Promise.all([...stage.querySelectorAll('img')].map((each) => each.decode()));
  expect(await countCalls(Element.prototype, 'getBoundingClientRect', mountAll)).to.be.below(COUNT / 4);
  expect(await countCalls(ResizeObserver.prototype, 'observe', mountAll)).to.be.below(COUNT / 4);
});

it('a class on the body is read by those on screen, and by the others when they come near', async () => {
  await painted(`<style>.narrow img { margin-left: 30px }</style>${one.repeat(COUNT)}`);
  await idle();
  const reads = await countCalls(
    window,
    'getComputedStyle',
    () => ((document.body.className = 'narrow'), idle()),
  );
  try {
    expect([reads < COUNT, stage.children[1].offsetLeft]).to.deep.equal([true, 30]);
    stage.lastChild.scrollIntoView();
    await next(stage.lastChild);
    expect(stage.lastChild.offsetLeft).to.equal(30);
    await expectShows(stage.lastChild, image, {});
  } finally {
    document.body.className = '';
  }
});

it('React is looked for with one timer, however many elements came as HTML', async () => {
  const template = Object.assign(document.createElement('template'), {
    innerHTML: '<gpu-blur>Text</gpu-blur>'.repeat(COUNT),
  });
  expect(await countCalls(window, 'setTimeout', () => (stage.append(template.content), idle()))).to.be.below(
    20,
  );
});
