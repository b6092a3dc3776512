import { DEFAULT_SIGMA } from '@gpu-blur/math/internal/options.js';
import { parsePixels, toPair, type Lengths } from '../settings/values.js';
import { styleOf } from '../snapshot/computed.js';

/** One or two CSS lengths in px, by the host's font and viewport. Outside a page, its root stands in for it. */
export function resolveLengths(host: HTMLElement, lengths: string): Lengths {
  const ruler = (host.isConnected && host.shadowRoot?.getElementById('sentinel')) || document.documentElement;
  // An animation measures without leaving a trace, and without rounding to whole pixels as borders do.
  const measuring = ruler.animate(
    { perspectiveOrigin: [0, 1].map(() => withSecondValue(lengths)) },
    { fill: 'both' },
  );
  const [x, y] = toPair(parsePixels('sigma', styleOf(ruler).perspectiveOrigin) ?? DEFAULT_SIGMA);
  measuring.cancel();
  return x === y ? x : [x, y];
}

function withSecondValue(lengths: string): string {
  return CSS.supports('width', lengths) ? `${lengths} ${lengths}` : lengths;
}
