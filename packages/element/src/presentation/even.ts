import type { CheckedOptions } from '@gpu-blur/math/internal';
import { BlurError, show } from '@gpu-blur/math/internal/errors.js';
import { coverSigma, ignoredByCss, optionsOf, wantedSigma } from './options.js';
import type { StyleSnapshot } from './snapshot.js';
import type { Blur, Presentation } from './types.js';

/** A presentation that needs no placing, and leaves out no option. */
export function plain(blur: Blur): Presentation {
  return { blur, ignored: [] };
}

/** One CSS blur over everything. `shapesAreMoot` says that leaving the shapes out deserves no warning. */
export function evenBlur(style: StyleSnapshot, options: CheckedOptions, shapesAreMoot = false): Presentation {
  const sigma = coverSigma(wantedSigma(style), style);
  return {
    blur: { route: 'filter', kind: style.content.kind, sigma },
    ignored: ignoredByCss(options, { axes: sigma[0] !== sigma[1], shapes: shapesAreMoot }),
  };
}

/** For HTML with no shapes, which needs no layout and no further code. */
export function evenPresentation(style: StyleSnapshot): Presentation {
  return style.content.isEmpty
    ? plain({ route: 'nothing', isBlank: false })
    : evenBlur(style, optionsOf(style));
}

export function backdropProblem({ content }: StyleSnapshot): BlurError | undefined {
  if (!content.missingBackdrop || content.isEmpty) return undefined;
  return new BlurError(
    'invalid-option',
    `backdrop must be an element or its id, or have no value, but is ${show(content.missingBackdrop)}.`,
  );
}
