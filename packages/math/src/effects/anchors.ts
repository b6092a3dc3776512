// Places an effect on an image, and carries it over when the image is scaled, moved or flipped.
import { position } from '../css/position.js';
import { failFor, readTerms } from '../css/terms.js';
import { MAX_CENTER_OFFSET } from '../limits.js';
import { effectOf, type Anchors, type CheckedOptions } from '../options.js';
import { movePoint, type Transform } from '../shapes/transform.js';
import type { Pair, Size } from '../types.js';
import { covarianceOf, sigmaAndAngleOf } from './covariance.js';

function parseCenter(text: string, size: Size): Pair {
  const fail = failFor('center', text);
  const point = position(readTerms('center', text), size, fail);
  if (point.some((offset) => Math.abs(offset) > MAX_CENTER_OFFSET))
    fail(`it must lie within ${MAX_CENTER_OFFSET} px of the top left corner`);
  return point;
}

/** Throws if a `center` is malformed text, and otherwise returns it. */
export function checkCenterText<Center>(center: Center): Center {
  if (typeof center === 'string') parseCenter(center, { width: 1, height: 1 });
  return center;
}

export function anchorsOf({ anchors, center }: CheckedOptions, size: Size): Anchors {
  return (
    anchors ?? {
      topLeft: [0, 0],
      bottomRight: [size.width, size.height],
      center:
        typeof center === 'string'
          ? parseCenter(center, size)
          : (center ?? [size.width / 2, size.height / 2]),
    }
  );
}

/** The options that change when an effect on an image of this size is transformed. None, if there is no effect. */
export function transformEffect(
  options: CheckedOptions,
  size: Size,
  transform: Transform,
): Partial<CheckedOptions> {
  if (!effectOf(options)) return {};
  const { sigma, angle } = options;
  const [scaleX, scaleY] = transform.scale;
  if (angle !== undefined) {
    const { variances, xy } = covarianceOf(sigma, angle);
    return sigmaAndAngleOf({
      variances: [variances[0] * scaleX ** 2, variances[1] * scaleY ** 2],
      xy: xy * scaleX * scaleY,
    });
  }
  const { topLeft, bottomRight, center } = anchorsOf(options, size);
  return {
    sigma: [sigma[0] * Math.abs(scaleX), sigma[1] * Math.abs(scaleY)],
    anchors: {
      topLeft: movePoint(topLeft, transform),
      bottomRight: movePoint(bottomRight, transform),
      center: movePoint(center, transform),
    },
  };
}
