import { shallowReactive } from 'vue';
import type { Problems } from './check-settings';
import { closeSource, openFile, type Source } from './open-file';
import { MAP_NAMES, type MapAddresses, type MapName, type Settings } from './settings';

const SAMPLE_MAPS = { sigmaMap: '/depth.svg', mask: '/subject.svg' };

/** The user's own maps. Like the user's photo, they outlive the page. */
export const mapFiles = shallowReactive<Partial<Record<MapName, Source>>>({});

/** Why the file that was last chosen for a map could not be used. */
const refusals = shallowReactive<Problems>({});
const latestFile: Partial<Record<MapName, File>> = {};

async function openMap(file: File): Promise<Source> {
  const source = await openFile(file);
  if (source.kind !== 'video') return source;
  closeSource(source);
  throw new Error(`${file.name} is a video, but a map must be an image.`);
}

export async function useMapFile(name: MapName, file: File): Promise<void> {
  latestFile[name] = file;
  const opened = await openMap(file).catch((error: Error) => error);
  if (latestFile[name] !== file) return opened instanceof Error ? undefined : closeSource(opened);
  const previous = mapFiles[name];
  if (previous) closeSource(previous);
  mapFiles[name] = opened instanceof Error ? undefined : opened;
  refusals[name] = opened instanceof Error ? opened.message : undefined;
}

export function mapAddresses(settings: Settings): MapAddresses {
  const addressOf = (name: MapName): string | undefined =>
    ({ none: undefined, sample: SAMPLE_MAPS[name], file: mapFiles[name]?.address })[settings[name]];
  return { sigmaMap: addressOf('sigmaMap'), mask: addressOf('mask') };
}

export function mapProblems(settings: Settings): Problems {
  const missing = MAP_NAMES.filter((name) => settings[name] === 'file' && !mapFiles[name]);
  return Object.fromEntries(missing.map((name) => [name, refusals[name] ?? 'Choose an image file.']));
}
