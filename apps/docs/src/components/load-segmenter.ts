import type { SelfieSegmentation } from '@mediapipe/selfie_segmentation';
import { mediapipeMask, type MaskFunction } from '@gpu-blur/engines/mediapipe';

/** scripts/generate.ts copies MediaPipe's files here. */
const locateFile = (name: string): string => `/mediapipe/${name}`;

let loading: Promise<MaskFunction> | undefined;

/** The package is a classic script that defines a global, which a bundler cannot import reliably. */
function loadScript(): Promise<void> {
  return new Promise((done, fail) => {
    const script = Object.assign(document.createElement('script'), {
      src: locateFile('selfie_segmentation.js'),
    });
    script.onload = () => done();
    script.onerror = () => fail(new Error('The segmenter could not be downloaded.'));
    document.head.append(script);
  });
}

async function load(): Promise<MaskFunction> {
  await loadScript();
  const globals = window as unknown as { SelfieSegmentation: typeof SelfieSegmentation };
  const segmenter = new globals.SelfieSegmentation({ locateFile });
  segmenter.setOptions({ modelSelection: 0 });
  await segmenter.initialize();
  return mediapipeMask(segmenter);
}

/** Downloads the segmenter on the first call, and keeps it for the later ones. A failed download is tried again. */
export function loadSegmenter(): Promise<MaskFunction> {
  return (loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));
}
