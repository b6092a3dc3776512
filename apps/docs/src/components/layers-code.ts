import type { BackdropLayer } from '@gpu-blur/math';

/** Markup and a stylesheet that need no script. Put the markup first in a positioned element. */
export function layersCode(layers: BackdropLayer[]): string {
  const rules = layers.map(({ style }, index) => {
    const declarations = Object.entries(style).map(([name, value]) => `    ${name}: ${value};`);
    return `  .progressive-blur > :nth-child(${index + 1}) {\n${declarations.join('\n')}\n  }`;
  });
  return `<div class="progressive-blur">${'<div></div>'.repeat(layers.length)}</div>
<style>
  .progressive-blur {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  .progressive-blur > div {
    position: absolute;
  }
${rules.join('\n')}
</style>
`;
}
