import type { Row } from '../results.js';
import type { inPage as pageApi } from './in-page.js';
import { VIDEO_ROUTES } from './video-route.js';

export interface Scenario {
  name: string;
  run: Exclude<keyof typeof pageApi, 'encodeVideo'>;
  sigma?: number;
  /** Of the elements, where the scenario takes that. */
  count?: number;
  pixelRatio: number;
  ways: string[];
}

const BOTH = ['CSS blur()', '<gpu-blur>'];
export const SCENARIOS: Scenario[] = [
  { name: 'six 12-megapixel photos', run: 'photos', sigma: 12, pixelRatio: 2, ways: BOTH },
  { name: '1080p video', run: 'playback', sigma: 16, pixelRatio: 1, ways: ['CSS blur()', ...VIDEO_ROUTES] },
  { name: 'scrolling 300 thumbnails', run: 'thumbnails', sigma: 8, pixelRatio: 1, ways: BOTH },
  { name: 'twenty spoilers animating', run: 'spoilers', pixelRatio: 1, ways: BOTH },
  { name: 'mounting 1,000 thumbnails', run: 'mount', count: 1000, sigma: 8, pixelRatio: 1, ways: BOTH },
  { name: 'mounting 3,000 thumbnails', run: 'mount', count: 3000, sigma: 8, pixelRatio: 1, ways: BOTH },
  { name: 'a class on body, over 1,000', run: 'bodyClass', count: 1000, sigma: 8, pixelRatio: 1, ways: BOTH },
  {
    name: 'scrolling under a header',
    run: 'header',
    sigma: 16,
    pixelRatio: 2,
    ways: ['one backdrop-filter', 'seven full-size layers', '<gpu-blur>'],
  },
];

export function scenariosMatching(pattern = ''): Scenario[] {
  const matching = SCENARIOS.filter(({ name, run }) => name.match(pattern) ?? run.match(pattern));
  if (matching.length) return matching;
  throw new Error(`No page matches "${pattern}". They are: ${SCENARIOS.map(({ name }) => name).join('; ')}.`);
}

/** Replaces the recorded rows of each page that was measured again, and keeps those of the other pages. */
export function mergeRows(recorded: Row[], measured: Row[]): Row[] {
  return SCENARIOS.flatMap(({ name }) => {
    const isOfPage = (row: Row): boolean => row.name === name;
    return (measured.some(isOfPage) ? measured : recorded).filter(isOfPage);
  });
}
