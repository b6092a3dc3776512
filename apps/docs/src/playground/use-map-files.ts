import { shallowReactive } from 'vue';
import { useRemembered } from '../components/remembered';
import type { Problems } from './check-settings';
import { closeSource, openFile, type Source } from './open-file';
import { MAP_NAMES, type MapAddresses, type MapName, type Settings } from './settings';

/** The user's own sigma map and mask. */
export interface MapFiles {
  opened: Partial<Record<MapName, Source>>;
  /** Why the file that was chosen last could not be used. */
  refusals: Problems;
  choose(name: MapName, file: File): Promise<void>;
}

const SAMPLE_MAPS = { sigmaMap: '/depth.svg', mask: '/subject.svg' };

async function openMap(file: File): Promise<Source> {
  const source = await openFile(file);
  if (source.kind !== 'video') return source;
  closeSource(source);
  throw new Error(`${file.name} is a video, but a map must be an image.`);
}

function createMapFiles(): MapFiles {
  const opened = shallowReactive<MapFiles['opened']>({});
  const refusals = shallowReactive<Problems>({});
  /** Opening takes time, and only the file that was chosen last may take effect. */
  const latest: Partial<Record<MapName, File>> = {};

  async function choose(name: MapName, file: File): Promise<void> {
    latest[name] = file;
    let source: Source | undefined;
    let refusal: string | undefined;
    try {
      source = await openMap(file);
    } catch (error) {
      refusal = (error as Error).message;
    }
    const isLatest = latest[name] === file;
    const unused = isLatest ? opened[name] : source;
    if (unused) closeSource(unused);
    if (!isLatest) return;
    opened[name] = source;
    refusals[name] = refusal;
  }
  return { opened, refusals, choose };
}

export const useMapFiles = (): MapFiles => useRemembered('playground maps', createMapFiles);

export function mapAddresses(settings: Settings, { opened }: MapFiles): MapAddresses {
  const addressOf = (name: MapName): string | undefined =>
    ({ none: undefined, sample: SAMPLE_MAPS[name], file: opened[name]?.address })[settings[name]];
  return { sigmaMap: addressOf('sigmaMap'), mask: addressOf('mask') };
}

export function mapProblems(settings: Settings, { opened, refusals }: MapFiles): Problems {
  const missing = MAP_NAMES.filter((name) => settings[name] === 'file' && !opened[name]);
  return Object.fromEntries(missing.map((name) => [name, refusals[name] ?? 'Choose an image file.']));
}
