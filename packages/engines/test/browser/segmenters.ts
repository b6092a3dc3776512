// The real segmenters, loaded from the installed packages.
import { enforcePolicy } from '@gpu-blur/testing/browser';

const PACKAGES = '/packages/engines/node_modules/@mediapipe';

/** MediaPipe's selfie model as tasks-vision needs it. The copies in selfie_segmentation lack the metadata. */
const MODEL_WITH_METADATA = `${PACKAGES}/../@twilio/video-processors/dist/build/selfie_segmentation_landscape.tflite`;

// Recent releases of tasks-vision report their use to Google. Nothing may leave the test server.
enforcePolicy("default-src 'self' 'unsafe-inline' 'unsafe-eval' blob: data:");

export async function createSelfieSegmentation() {
  if (!window.SelfieSegmentation) {
    const src = `${PACKAGES}/selfie_segmentation/selfie_segmentation.js`;
    await new Promise((onload, onerror) =>
      document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror })),
    );
  }
  const segmenter = new window.SelfieSegmentation({
    locateFile: (name) => `${PACKAGES}/selfie_segmentation/${name}`,
  });
  segmenter.setOptions({ modelSelection: 0 });
  return segmenter;
}

export async function createImageSegmenter(options) {
  const { FilesetResolver, ImageSegmenter } = await import('@mediapipe/tasks-vision');
  return ImageSegmenter.createFromOptions(
    await FilesetResolver.forVisionTasks(`${PACKAGES}/tasks-vision/wasm`),
    {
      baseOptions: { modelAssetPath: MODEL_WITH_METADATA },
      ...options,
    },
  );
}

/** The shared portrait's URL. If the shared data is missing, this skips the test and says so. */
export async function portraitOrSkip(test) {
  if (await (await fetch('/shared-data/photos')).json()) return '/shared-data/portrait.png';
  console.log('Skipped the tests that need portrait.png, since the shared test data is missing.');
  return test.skip();
}
