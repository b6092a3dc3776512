// The element blurs a large video by one of two routes, and chooses by the renderer's name. With a GPU it uploads each
// frame as it is. Without one it downsamples the frame's YUV planes in JavaScript first.

export const VIDEO_ROUTES = ['<gpu-blur>, usual route', '<gpu-blur>, no-GPU route'] as const;
export type VideoRoute = (typeof VIDEO_ROUTES)[number];

const UNMASKED_RENDERER_WEBGL = 0x9246;

/**
 * Makes the element take a route on any machine, by changing the renderer's name in this page. The function that it
 * returns throws unless the element has taken that route, so that a figure never stands under the wrong label.
 */
export function forceRoute(route: VideoRoute): () => void {
  const withoutGpu = route === '<gpu-blur>, no-GPU route';
  const { getParameter } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.getParameter = function (name: number): unknown {
    if (name === UNMASKED_RENDERER_WEBGL || name === this.RENDERER) return withoutGpu ? 'llvmpipe' : 'a GPU';
    return getParameter.call(this, name);
  };
  let hasReadPlanes = false;
  const { copyTo } = VideoFrame.prototype;
  VideoFrame.prototype.copyTo = function (...parameters) {
    hasReadPlanes = true;
    return copyTo.apply(this, parameters);
  };
  return () => {
    if (hasReadPlanes !== withoutGpu) throw new Error(`The video was not blurred as "${route}" says.`);
  };
}
