import { loadImage } from './pixels';

export interface Source {
  name: string;
  /** An `animation` is an image file with more than one frame. */
  kind: 'image' | 'animation' | 'video';
  address?: string;
  stream?: MediaStream;
}

const SVG_TYPE = 'image/svg+xml';
const SVG_ANIMATION = /<(animate|set\b)|@keyframes/;

/** Browsers disagree on the size of an SVG that has only a `viewBox`, so this makes the `viewBox` its size. */
async function withSize(file: File): Promise<Blob> {
  if (file.type !== SVG_TYPE) return file;
  const root = new DOMParser().parseFromString(await file.text(), SVG_TYPE).documentElement;
  if (!(root instanceof SVGSVGElement)) return file;
  const hasSide = (side: string): boolean => /^[^%]*\d[^%]*$/.test(root.getAttribute(side) ?? '');
  const box = root.viewBox.baseVal;
  if (hasSide('width') || hasSide('height') || !box?.width || !box.height) return file;
  root.setAttribute('width', String(Math.ceil(box.width)));
  root.setAttribute('height', String(Math.ceil(box.height)));
  return new Blob([new XMLSerializer().serializeToString(root)], { type: SVG_TYPE });
}

async function isAnimated(file: File): Promise<boolean> {
  if (file.type === SVG_TYPE) return SVG_ANIMATION.test(await file.text());
  try {
    const decoder = new ImageDecoder({ data: await file.arrayBuffer(), type: file.type });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const frames = decoder.tracks.selectedTrack?.frameCount ?? 1;
    decoder.close();
    return frames > 1;
  } catch {
    // Not every browser has an ImageDecoder.
    return file.type === 'image/gif';
  }
}

function loadVideo(src: string): Promise<HTMLVideoElement> {
  const video = document.createElement('video');
  return new Promise((resolve, onerror) =>
    Object.assign(video, { onloadeddata: () => resolve(video), onerror, preload: 'auto', src }),
  );
}

/** The file's type comes from its name, which may be wrong, so both decoders are tried. */
async function kindOf(file: File, address: string): Promise<Source['kind']> {
  const image = await loadImage(address).catch(() => undefined);
  if (image?.naturalWidth) return (await isAnimated(file)) ? 'animation' : 'image';
  const video = await loadVideo(address).catch(() => undefined);
  if (video?.videoWidth) return 'video';
  throw new Error(
    video
      ? `${file.name} has no video track that this browser can show.`
      : `${file.name} is not an image or a video that this browser can open.`,
  );
}

/** The caller owns the source's `address`, which is an object URL. */
export async function openFile(file: File): Promise<Source> {
  const address = URL.createObjectURL(await withSize(file));
  try {
    return { name: file.name, kind: await kindOf(file, address), address };
  } catch (error) {
    URL.revokeObjectURL(address);
    throw error;
  }
}

/** Turns off the source's camera, or frees its file. */
export function closeSource({ stream, address }: Source): void {
  stream?.getTracks().forEach((track) => track.stop());
  if (address) URL.revokeObjectURL(address);
}
