import { ignoredByCss, optionsOf } from '../presentation/options.js';
import { isSame } from '../state/same.js';
import type { Backstage, Moment, Stage } from './stage.js';

/** For HTML under one even blur. The cover is that blur already, so all that is left is to tell of it. */
export class EvenStage implements Stage {
  readonly backend = 'css';
  readonly isSettled = true;
  readonly #backstage: Backstage;
  #reported: unknown;

  constructor(backstage: Backstage) {
    this.#backstage = backstage;
  }

  measure(): void {
    // It follows the content's box by itself.
  }

  present({ style }: Moment): undefined {
    const { display, reporter } = this.#backstage;
    const { kind, sigma } = display.view;
    if (style.content.isEmpty) return;
    try {
      reporter.warnOfIgnored(ignoredByCss(optionsOf(style), { axes: sigma[0] !== sigma[1], shapes: false }));
    } catch (error) {
      reporter.lastingError(error);
    }
    if (isSame(this.#reported, { kind, sigma })) return;
    this.#reported = { kind, sigma };
    reporter.rendered();
  }

  reset(): void {
    this.#reported = undefined;
    this.#backstage.display.show('covered');
  }
}
