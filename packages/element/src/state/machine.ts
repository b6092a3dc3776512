// Decides what the element shows and what it does next. It is pure, so it is tested without a browser.
import type { BlurError } from '@gpu-blur/math';
import { DEFAULT_SIGMA } from '@gpu-blur/math/internal/options.js';
import { relativeTo } from '../presentation/fit.js';
import type { Blur, Presentation } from '../presentation/types.js';
import { isSame } from './same.js';
import { isRedrawing, Step } from './step.js';
import type { Effect, MachineEvent, Outline, Painting, State, TimerName, Work } from './types.js';

/** A browser takes longer to decode a large image for a CSS blur than we take to paint it, and the two compete. */
const HEAD_START_MILLISECONDS = 1000;

/** Sources that follow one another this closely are frames of a sequence, with no time to decode in the background. */
const SCRUBBING_MILLISECONDS = 250;

/** The waits before code that failed to load is asked for again. After the last, only a change asks again. */
const RETRY_MILLISECONDS = [500, 1000, 2000, 4000, 8000, 16_000, 32_000];

export const INITIAL_STATE: State = {
  isConnected: false,
  look: 'covered',
  backend: 'css',
  sigma: [DEFAULT_SIGMA, DEFAULT_SIGMA],
  hasHeadStart: false,
  swappedAt: -Infinity,
  isScrubbing: false,
  isPrinting: false,
  hasFailed: false,
  loadFailures: 0,
  redraws: { asked: 0, settled: 0 },
  hurriedPasses: 0,
};

/** Whether what is on the screen would leave something sharp that is now to be hidden. */
function hidesTooLittle({ look, outline: before }: State, after: Outline): boolean {
  if (look === 'sharp') return Math.max(...after.sigma) > 0;
  if (isSame(before?.variation, after.variation)) return false;
  // A shape that only moves is painted again within a frame, unless the image to paint is still loading.
  return after.variation === undefined || after.showsOldImage;
}

function restyled(step: Step, outline: Outline, now: number): void {
  const { state } = step;
  const isOtherContent = outline.content !== state.outline?.content;
  const isOtherSource = outline.generation !== state.outline?.generation;
  if (isOtherContent || isOtherSource) {
    step.cover();
    state.isScrubbing = !isOtherContent && now - state.swappedAt < SCRUBBING_MILLISECONDS;
    state.swappedAt = isOtherContent ? -Infinity : now;
    if (state.isScrubbing) step.hurry('soon');
  } else if (hidesTooLittle(state, outline)) step.cover();

  if (isOtherContent) {
    state.hasHeadStart = outline.mayBeLarge;
    if (state.hasHeadStart) step.startTimer('head-start', HEAD_START_MILLISECONDS);
  }
  // A weaker blur is meant for the new image, so the old one keeps its own.
  const [x, y] = outline.showsOldImage && !isOtherContent ? state.sigma : [0, 0];
  state.sigma = [Math.max(x, outline.sigma[0]), Math.max(y, outline.sigma[1])];
  state.outline = outline;
}

/** For the routes on which the cover is all that there is to show. */
function restOnCover(step: Step, presentation: Presentation): void {
  const { blur } = presentation;
  const isNews = !isSame(blur, step.state.shown);
  if (isNews) {
    step.cover('isBlank' in blur && blur.isBlank ? 'blank' : 'covered');
    step.releaseEverything();
  }
  if (isNews && blur.route === 'filter') step.emit({ type: 'fire-render' });
  step.arriveAt(presentation);
}

/** The part of the image that a canvas shows, in whole percent. */
function cropOf(blur: Blur | undefined): number[] | undefined {
  if (blur?.route !== 'canvas') return undefined;
  const { visible, whole } = blur.scene;
  return Object.values(relativeTo(whole, visible)).map((share) => Math.round(100 * share));
}

/** Shows what can be shown without a painter, and says whether one is needed for the rest. */
function showOrPaint(step: Step, presentation: Presentation, isVisible: boolean): boolean {
  const { state } = step;
  const { blur } = presentation;
  switch (blur.route) {
    case 'unloaded':
      return true;
    case 'wait':
      // What is up stays while the same source is seeking, or while the browser goes on showing the old image.
      if (!state.shown || 'isBlank' in state.shown) restOnCover(step, presentation);
      return false;
    case 'filter':
    case 'nothing':
      restOnCover(step, presentation);
      return false;
    case 'unmeasured':
      if (state.look !== 'blank') step.cover();
      return false;
    case 'sharp':
      if (state.look !== 'sharp') step.cover();
      state.look = 'sharp';
  }
  if (isSame(blur, state.shown)) {
    step.arriveAt(presentation);
    return false;
  }
  // The painting that is up follows its box while the next one is made.
  if (state.shown?.route === blur.route || blur.route === 'sharp') state.placement = presentation.placement;
  const cannotStayUp =
    !isVisible || state.look === 'sharp' || (state.isPrinting && !isSame(cropOf(blur), cropOf(state.shown)));
  if (blur.route === 'canvas' && cannotStayUp) step.cover();
  return isVisible || blur.route === 'layers';
}

function presented(step: Step, presentation: Presentation, isVisible: boolean | undefined): void {
  const { state } = step;
  if (presentation.problem !== undefined) step.report(presentation.problem);
  if (presentation.ignored.length) step.emit({ type: 'warn-of-ignored', options: presentation.ignored });
  if (!isVisible && state.backend !== 'css') step.emit({ type: 'release', everything: false });
  const needsWork = showOrPaint(step, presentation, !!isVisible);
  state.isPrinting = false;
  state.offered = needsWork && !state.work ? presentation : undefined;
  // Even if nothing is needed now, work that is under way would put something else on the screen.
  if (state.work) state.work = { ...state.work, isOutdated: true };
  if (!needsWork && isVisible !== undefined) step.settleRedraws();
}

function turn(step: Step): void {
  const { state } = step;
  if (!state.offered) return;
  state.work = {
    presentation: state.offered,
    isWanted: true,
    isOutdated: false,
    redraws: state.redraws.asked,
  };
  step.emit({ type: 'work', blur: state.offered.blur, atOnce: state.isScrubbing });
  state.offered = undefined;
}

function painted(step: Step, { presentation, redraws }: Work, painting: Painting): void {
  const { state } = step;
  const { route } = presentation.blur;
  state.look = route === 'canvas' ? 'painted' : route === 'layers' ? 'layered' : 'sharp';
  state.painting = painting;
  state.backend = painting.backend;
  step.arriveAt(presentation);
  if (painting.ignored?.length) step.emit({ type: 'warn-of-ignored', options: painting.ignored });
  step.emit({ type: 'fire-render' });
  step.settleRedraws(redraws);
}

function failed(step: Step, { redraws }: Work, error: unknown): void {
  const code = (error as BlurError | undefined)?.code;
  if (code === 'tainted-source') {
    // The next pass knows of the taint, and finds a route that does not read the pixels.
    step.cover();
    step.report(error);
    return step.passAgain();
  }
  step.fail(error);
  step.settleRedraws(redraws);
  if (code !== 'load-failed') return;
  const wait = RETRY_MILLISECONDS[step.state.loadFailures++];
  if (wait) step.startTimer('retry', wait);
}

function workEnded(
  step: Step,
  event: Extract<MachineEvent, { type: 'loaded' | 'painted' | 'failed' }>,
): void {
  const { work } = step.state;
  if (!work) return;
  step.state.work = undefined;
  if (work.isWanted && event.type === 'painted') painted(step, work, event.painting);
  if (work.isWanted && event.type === 'failed') failed(step, work, event.error);
  if (!work.isWanted || work.isOutdated || event.type === 'loaded') step.passAgain();
}

function timerFired(step: Step, name: TimerName): void {
  const { state } = step;
  switch (name) {
    case 'release':
      if (state.isConnected) return;
      step.cover();
      step.releaseEverything();
      step.emit({ type: 'let-go' });
      return;
    case 'head-start':
      state.hasHeadStart = false;
      return;
    case 'retry':
      return step.passAgain();
    case 'next-task':
      return step.resumeHurrying();
  }
}

function apply(step: Step, event: MachineEvent): void {
  const { state } = step;
  switch (event.type) {
    case 'connected':
      state.isConnected = true;
      if (!event.isInOtherDocument) return;
      // A canvas that comes from a hidden window may stay empty, so a new one is made in this one.
      step.cover();
      return step.releaseEverything();
    case 'disconnected':
      state.isConnected = false;
      state.offered = undefined;
      step.settleRedraws();
      // Later, so that moving the node costs nothing.
      return step.startTimer('release', 0);
    case 'restyled':
      return restyled(step, event.outline, event.now);
    case 'presented':
      return presented(step, event.presentation, event.isVisible);
    case 'refused':
      step.fail(event.error);
      return step.settleRedraws();
    case 'turn':
      return turn(step);
    case 'loaded':
    case 'painted':
    case 'failed':
      return workEnded(step, event);
    case 'lost':
      if (event.error !== undefined) return step.fail(event.error);
      step.cover();
      return step.passAgain();
    case 'redraw':
      state.redraws = { ...state.redraws, asked: state.redraws.asked + 1 };
      return state.isConnected ? step.passAgain() : step.settleRedraws();
    case 'printing':
      state.isPrinting = true;
      // A script that calls print() is still running while the page is printed, so a microtask would come too late.
      return step.emit({ type: 'pass', when: 'now' });
    case 'timer':
      return timerFired(step, event.name);
  }
}

/** The cover of an image follows its box by itself, so there is nothing to measure until somebody can look at it. */
export function canStayCovered(state: State): boolean {
  const isCovered = (state.look === 'covered' || state.look === 'blank') && Math.max(...state.sigma) > 0;
  return isCovered && state.shown?.route !== 'filter' && !isRedrawing(state);
}

export function next(state: State, event: MachineEvent): { state: State; effects: Effect[] } {
  const step = new Step(state);
  apply(step, event);
  return { state: step.state, effects: step.effects };
}
