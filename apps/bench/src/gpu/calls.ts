// A video call's frame through blurTrack, with the mask ready, so that no segmenter's time is counted.
import { canvasOf, patch } from '@gpu-blur/testing/browser';
import { benchImage } from '../images.js';
import { checkpoint } from '../progress.js';
import type { Row } from '../results.js';
import { median, medianRatio } from '../rounds.js';
import { cameraFor, cameraFrameTime, runCamera, type CameraOptions } from './camera.js';
import { twilioTimer } from './twilio.js';

const SIGMA = 14;
const ROUNDS = 5;
const MASK_SIZE = { width: 256, height: 144 };

/** A soft oval where a person would be. */
function confidences(): Float32Array {
  const { width, height } = MASK_SIZE;
  return new Float32Array(width * height).map((_, at) => {
    const distance = Math.hypot(((at % width) - width / 2) / 50, (at / width - height) / 110);
    return 1 / (1 + Math.exp(30 * (distance - 1)));
  });
}

/** A gap this long between two turns of an idle loop means that another task ran. */
const BUSY_MILLISECONDS = 0.3;

/** The main thread's time for each frame. The loop that measures it slows the frames, so it gets a run of its own. */
async function mainThreadTime(canvas: HTMLCanvasElement, options: CameraOptions): Promise<number> {
  const { port1, port2 } = new MessageChannel();
  let [busy, last] = [0, performance.now()];
  port1.onmessage = () => {
    const now = performance.now();
    if (now - last > BUSY_MILLISECONDS) busy += now - last;
    last = now;
    port2.postMessage(0);
  };
  port2.postMessage(0);
  const totals: number[] = [];
  await runCamera(cameraFor(canvas), options, 30, () => totals.push(busy));
  port1.close();
  return median(totals.slice(1).map((total, index) => total - totals[index]));
}

/** The megabytes of textures that 1,000 frames allocate after the first 20. */
async function laterAllocation(options: CameraOptions): Promise<number> {
  let bytes = 0;
  const restore = patch(
    WebGL2RenderingContext.prototype,
    'texStorage2D',
    (original, [, , , width, height]) => {
      bytes += 8 * Number(width) * Number(height);
      return original();
    },
  );
  await runCamera(
    cameraFor(canvasOf(benchImage(640, 360))),
    options,
    1020,
    (index) => index === 20 && (bytes = 0),
  );
  restore();
  return bytes / 1e6;
}

export async function calls(): Promise<Row[]> {
  const canvas = canvasOf(benchImage(1280, 720));
  const plain = { sigma: SIGMA, mask: { ...MASK_SIZE, data: confidences() } };
  const refined = { ...plain, refineMask: true };
  const cases: [string, CameraOptions][] = [
    ['blurred background', plain],
    ['blurred background, refineMask', refined],
    ['image as background, refineMask', { ...refined, background: await createImageBitmap(canvas) }],
  ];
  const times = cases.map((): number[] => []);
  const timeTwilio = await twilioTimer(canvas, SIGMA);
  const twilioTimes: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    await checkpoint(`Round ${round + 1} of ${ROUNDS}`, round / (2 * ROUNDS));
    for (const [index, [, options]] of cases.entries())
      times[index].push(await cameraFrameTime(cameraFor(canvas), options));
    twilioTimes.push(await timeTwilio());
  }
  const rows: Row[] = [];
  for (const [index, [name, options]] of cases.entries()) {
    await checkpoint('Timing the main thread', 0.5);
    rows.push({
      name,
      sigma: SIGMA,
      ms: median(times[index]),
      ratio: medianRatio(times[index], times[0]),
      mainThread: await mainThreadTime(canvas, options),
    });
  }
  await checkpoint('Running 1,000 frames', 0.6);
  return [
    ...rows,
    {
      name: 'Twilio’s processor, with its own segmenter',
      sigma: SIGMA,
      ms: median(twilioTimes),
      ratio: medianRatio(twilioTimes, times[0]),
    },
    {
      name: 'new textures over 1,000 refined frames of 640 × 360',
      megabytes: await laterAllocation(refined),
    },
  ];
}
