import { BlurError } from '@gpu-blur/math';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { chooser } from '../chooser.js';
import { MachineRunner } from '../../src/cycle/machine-runner.js';
import { INITIAL_STATE, next } from '../../src/state/machine.js';

const FRAME = 16;
const BOX = { x: 0, y: 0, width: 100, height: 100 };

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());
const wait = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);

/** Stands in for the page and the painters. `page` says what a pass finds, and how long work takes. */
function simulate(given = {}) {
  const page = {
    sigma: 6,
    file: 0,
    pixels: 0,
    isVisible: true,
    loadTime: 40,
    paintTime: 0,
    crop: BOX,
    ...given,
  };
  const log = { passes: 0, paints: 0, releases: 0, letGo: 0, events: [] };
  let [frame, loadedFile, onRender] = [];

  const outline = () => ({
    content: 'media',
    generation: page.file,
    showsOldImage: !!page.isLoading,
    mayBeLarge: !!page.isLarge,
    sigma: [page.sigma, page.sigma],
    variation: page.regions,
  });
  const blur = () => {
    if (page.route) return page.route;
    if (page.isLoading) return { route: 'wait', isBlank: false };
    const { file, pixels, sigma, regions, crop } = page;
    return sigma
      ? { route: 'canvas', scene: { file, pixels, sigma, regions, whole: BOX, visible: crop } }
      : { route: 'sharp' };
  };
  const restyle = () => runner.dispatch({ type: 'restyled', outline: outline(), now: Date.now() });
  const requestFrame = () =>
    (frame ??= setTimeout(() => ((frame = undefined), page.isHidden || pass()), FRAME));
  function pass() {
    if (!runner.state.isConnected) return;
    if (++log.passes > 5000) throw new Error('The page is frozen.');
    restyle();
    if (page.isLive) (page.pixels++, requestFrame());
    const presentation = { blur: blur(), ignored: [] };
    runner.dispatch(
      page.error
        ? { type: 'refused', error: page.error }
        : { type: 'presented', presentation, isVisible: page.isVisible },
    );
    runner.dispatch({ type: 'turn' });
  }
  const take = (milliseconds) => milliseconds && new Promise((done) => setTimeout(done, milliseconds));
  async function work({ scene }, atOnce) {
    if (page.failure) throw page.failure;
    if (scene && scene.file !== loadedFile && !atOnce) {
      await take(page.loadTime);
      loadedFile = scene.file;
      return undefined;
    }
    await take(page.paintTime);
    log.paints++;
    return { backend: 'webgl2', sigma: [scene?.sigma ?? 0, scene?.sigma ?? 0] };
  }
  const runner = new MachineRunner(
    {
      show: () => {},
      pass: (when) => ({ now: pass, soon: () => queueMicrotask(pass), frame: requestFrame })[when](),
      work,
      release: () => log.releases++,
      letGo: () => log.letGo++,
    },
    {
      rendered: () => (log.events.push('render'), onRender?.()),
      error: (error) => log.events.push(error.code),
      warnOfIgnored: () => {},
    },
  );
  const change = (changes) => (Object.assign(page, changes), restyle(), requestFrame());
  const connect = () => (runner.dispatch({ type: 'connected' }), change({}));
  connect();
  return {
    page,
    log,
    change,
    connect,
    blur,
    runner,
    look: () => runner.state.look,
    redraw: () => (page.pixels++, runner.redraw()),
    listen: (listener) => (onRender = listener),
  };
}

async function settled(given) {
  const element = simulate(given);
  await wait(200);
  element.log.events.length = 0;
  return element;
}

async function settlesWithin(promise, milliseconds) {
  let isSettled = false;
  promise.then(() => (isSettled = true));
  await wait(milliseconds);
  return isSettled;
}

describe('the look', () => {
  it('is covered until the first paint, after which nothing runs', async () => {
    const { look, log } = simulate();
    await wait(50);
    expect(look()).toBe('covered');
    await wait(50);
    expect([look(), log.events, vi.getTimerCount()]).toEqual(['painted', ['render'], 0]);
  });

  it.each([
    ['the source is swapped', {}, { file: 1 }],
    ['sigma rises from 0', { sigma: 0 }, { sigma: 6 }],
    ['the regions are cleared', { regions: 'left' }, { regions: undefined }],
    ['the regions change while an image loads', { regions: 'left' }, { regions: 'right', isLoading: true }],
  ])('returns to the cover before the next frame when %s', async (_, before, after) => {
    const { change, look } = await settled(before);
    expect(look()).not.toBe('covered');
    change(after);
    expect(look()).toBe('covered');
  });

  it('keeps the painting while a region moves, and while the browser shows the old image', async () => {
    const { change, look } = await settled({ regions: 'left' });
    change({ regions: 'right' });
    expect(look()).toBe('painted');
    await wait(100);
    change({ isLoading: true });
    await wait(5000);
    expect(look()).toBe('painted');
  });

  it('keeps the old sigma for as long as the old image shows', async () => {
    const { change, runner } = await settled({ route: { route: 'filter' }, sigma: 20 });
    change({ isLoading: true, sigma: 0 });
    await wait(5000);
    expect(runner.state.sigma).toEqual([20, 20]);
    change({ isLoading: false, file: 1 });
    expect(runner.state.sigma).toEqual([0, 0]);
  });

  it('never shows a painting of a source that was swapped while it was made', async () => {
    const { change, runner } = await settled({ paintTime: 100, loadTime: 300 });
    await wait(1000);
    change({ sigma: 9 });
    await wait(50);
    change({ file: 1 });
    await wait(200);
    expect(runner.state.look).toBe('covered');
    await wait(1000);
    expect(runner.state.shown.scene).toMatchObject({ file: 1, sigma: 9 });
  });

  it('gives a large image a head start of one second', async () => {
    const { runner } = simulate({ isLarge: true, loadTime: 5000 });
    await wait(999);
    expect(runner.state.hasHeadStart).toBe(true);
    await wait(1);
    expect(runner.state.hasHeadStart).toBe(false);
  });

  it('is covered for a printer that crops the image otherwise', async () => {
    for (const [crop, expected] of [
      [BOX, 'painted'],
      [{ ...BOX, width: 50 }, 'covered'],
    ]) {
      const { page, runner, look } = await settled();
      Object.assign(page, { crop, sigma: 7, paintTime: 100 });
      runner.dispatch({ type: 'printing' });
      expect(look()).toBe(expected);
    }
  });

  it('survives a move, and is given up after a removal', async () => {
    const { runner, connect, look, log } = await settled();
    runner.dispatch({ type: 'disconnected' });
    connect();
    await wait(100);
    expect([look(), log.paints, log.letGo]).toEqual(['painted', 1, 0]);
    runner.dispatch({ type: 'disconnected' });
    await wait(1);
    expect([look(), runner.state.backend, log.letGo]).toEqual(['covered', 'css', 1]);
  });
});

describe('a redraw', () => {
  it('of a live canvas settles after one paint', async () => {
    const { redraw } = await settled({ isLive: true, paintTime: 30 });
    expect(await settlesWithin(redraw(), 70)).toBe(true);
  });

  it('from each blur-render leaves the browser its turns', async () => {
    const { redraw, listen, log } = await settled();
    listen(redraw);
    const turn = new Promise((done) => setTimeout(() => done(listen(undefined))));
    redraw();
    await wait(100);
    await turn;
    expect(log.paints).toBeLessThan(20);
  });

  it('settles in a hidden page, off screen, after an error and outside the page', async () => {
    for (const changes of [
      { isHidden: true, file: 1 },
      { isVisible: false },
      { error: new Error('bad') },
      { failure: new Error('bad') },
    ]) {
      const { page, redraw } = await settled();
      Object.assign(page, changes);
      expect(
        await settlesWithin(Promise.all(Array.from({ length: 20 }, redraw)), 100),
        JSON.stringify(changes),
      ).toBe(true);
    }
    const { runner, redraw } = await settled({ paintTime: 500 });
    const open = redraw();
    runner.dispatch({ type: 'disconnected' });
    expect(await settlesWithin(Promise.all([open, redraw()]), 0)).toBe(true);
  });

  it('does not settle before its pixels are shown', async () => {
    const { page, change, redraw, runner } = await settled({ paintTime: 30 });
    change({ sigma: 9 });
    await wait(20);
    const shown = redraw().then(() => runner.state.shown.scene.pixels);
    await wait(200);
    expect(await shown).toBe(page.pixels);
  });
});

it('paints each frame of a scrubbed sequence before that frame is shown', async () => {
  const { change, look } = await settled();
  const looks = [];
  for (let file = 1; file <= 60; file++) {
    change({ file });
    await wait(0);
    looks.push(look());
    await wait(FRAME);
  }
  // The first is an ordinary swap, and is decoded in the background for as long as three more take.
  expect(looks.slice(4)).toEqual(Array(56).fill('painted'));
});

describe('an error', () => {
  const error = new BlurError('invalid-option', 'Bad.');

  it.each([undefined, { route: 'filter' }])(
    'is reported once while it lasts, and again after it was fixed',
    async (route) => {
      const { change, log } = await settled({ route });
      for (const changes of [{ error }, { sigma: 7 }, { error: undefined }, { error }]) {
        change(changes);
        await wait(100);
      }
      expect(log.events).toEqual(['invalid-option', 'render', 'render', 'invalid-option', 'render']);
    },
  );

  it('in loading code is tried again, ever more slowly, until it works', async () => {
    const { page, log, look } = simulate({ failure: new BlurError('load-failed', 'Offline.') });
    await wait(10_000);
    expect([log.passes, log.events, look()]).toEqual([5, ['load-failed', 'render'], 'covered']);
    page.failure = undefined;
    await wait(10_000);
    expect(look()).toBe('painted');
  });
});

it('ends, after any history, where a fresh element does', async () => {
  for (let seed = 1; seed <= 150; seed++) {
    const any = chooser(seed);
    const { page, change, connect, redraw, runner, blur } = simulate({
      paintTime: any(0, 30),
      loadTime: any(0, 70),
    });
    const redraws = [];
    for (let step = 0; step < 30; step++) {
      any(
        () => change({ sigma: any(0, 6, 20) }),
        () => change({ file: page.file + 1, isLoading: false }),
        () => change({ isLoading: true }),
        () => change({ regions: any(undefined, 'left', 'right') }),
        () => change({ isVisible: any(true, false) }),
        () => change({ error: any(undefined, undefined, new Error('Bad.')) }),
        () => change({ failure: any(undefined, undefined, new Error('Lost.')) }),
        () => runner.dispatch({ type: 'lost' }),
        () => redraws.push(redraw()),
        () => (runner.state.isConnected ? runner.dispatch({ type: 'disconnected' }) : connect()),
      )();
      await wait(any(0, 5, 20, 100));
      const { look, shown } = runner.state;
      if (page.sigma) expect(look, `seed ${seed}`).not.toBe('sharp');
      if (look === 'painted') expect(shown.scene.file, `seed ${seed}`).toBe(page.file);
      if (look === 'painted' && !page.regions) expect(shown.scene.regions, `seed ${seed}`).toBeUndefined();
    }
    Object.assign(page, { isVisible: true, isLoading: false, error: undefined, failure: undefined });
    connect();
    expect(await settlesWithin(Promise.all(redraws), 1000), `seed ${seed}`).toBe(true);
    expect([runner.state.shown, runner.state.work, vi.getTimerCount()], `seed ${seed}`).toEqual([
      blur(),
      undefined,
      0,
    ]);
  }
});

it('leaves the state that it is given as it was', () => {
  const before = structuredClone(INITIAL_STATE);
  const { state } = next(Object.freeze(INITIAL_STATE), { type: 'redraw' });
  expect([INITIAL_STATE, state.redraws]).toEqual([before, { asked: 1, settled: 1 }]);
});
