import type { CellRule, Cells } from '../cells.js';
import type { Pass, PatchworkPass } from '../passes.js';

/** A cheaper way to the same result, in the cells that keep a rule. */
export interface Shortcut extends Pick<Cells, 'weight'> {
  rule: CellRule;
  pass: Pass;
}

/** A patchwork in which each cell takes the first shortcut whose rule it keeps, or else the pass as it is. */
export function withShortcuts(pass: Pass, shortcuts: Shortcut[]): PatchworkPass {
  const rules = shortcuts.map(({ rule }) => rule);
  const parts = shortcuts.map(({ rule, weight, pass: part }, index): Pass => ({
    ...part,
    cells: { rule, unless: rules.slice(0, index), weight },
  }));
  // The full pass reads the most, so it comes first, and the shortcuts find their inputs drawn.
  return {
    kind: 'patchwork',
    grids: pass.grids,
    parts: [{ ...pass, cells: { unless: rules } }, ...parts.reverse()],
  };
}
