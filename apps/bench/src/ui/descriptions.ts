import type { GpuSuite } from '../runner.js';

/** What each test measures, in the order in which the page offers them. */
export const DESCRIPTIONS: Record<GpuSuite, string> = {
  gaussian: 'Times the default blur from sigma 1 to 256, and checks its error. Start with this one.',
  reuse: 'Blurs the same image again, as an animation of sigma does, so that its downsamples are reused.',
  peers: 'Compares gpu-blur with the browser’s ctx.filter and the blurs of Pixi and postprocessing.',
  engines:
    'Times a whole frame of three.js, postprocessing and Pixi, with gpu-blur and with their own blurs.',
  webgpu:
    'Compares gpu-blur on WebGPU and on WebGL2, and with the WebGPU blurs of three.js and Pixi. It needs a browser with WebGPU.',
  calls:
    'Times a 720p frame of a video call, with and without refining the mask. It does not use your camera.',
  effects: 'Compares motion, lens, zoom, spin and pixelate with the filters of Pixi and three.js.',
  methods: 'Compares the five ways to compute a Gaussian: gaussian, separable, box, mipmap and mean.',
  varying: 'Times blurs whose strength changes across the image: sigma maps, ramps, regions and masks.',
  integral: 'Times two ways to compute the running sums of each row, on which the box method is built.',
  scaling: 'Blurs images from 512 × 512 to 6000 × 4000. A phone may not have enough memory for it.',
  waits:
    'Times whole tasks, such as the first paint, a video frame and a camera frame. It covers this page with test images, and does not use your camera.',
};
