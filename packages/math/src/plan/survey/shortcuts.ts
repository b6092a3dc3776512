import type { CellRule, Cells } from '../cells.js';
import type { Pass, PatchworkPass } from '../passes.js';

/** A cheaper pass with the same result in the cells that satisfy a rule. */
export interface Shortcut extends Pick<Cells, 'weight'> {
  rule: CellRule;
  pass: Pass;
}

/** A patchwork in which each cell takes the first shortcut whose rule it satisfies, or else the full pass. */
export function withShortcuts(pass: Pass, shortcuts: Shortcut[]): PatchworkPass {
  const rules = shortcuts.map(({ rule }) => rule);
  const parts = shortcuts.map(({ rule, weight, pass: part }, index): Pass => ({
    ...part,
    cells: { rule, unless: rules.slice(0, index), weight },
  }));
  // The full pass reads the most, so it comes first, and the shortcuts find their inputs drawn.
  const full = { ...pass, cells: { unless: rules } };
  return { kind: 'patchwork', grids: pass.grids, parts: [full, ...parts.reverse()] };
}
