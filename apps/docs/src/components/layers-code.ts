import type { BackdropLayer } from '@gpu-blur/math';

/** A short name for a text, so that different ramps get different classes and the same ramp always gets the same. */
function fingerprint(text: string): string {
  let hash = 0;
  for (const character of text) hash = (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0;
  return hash.toString(36);
}

/** Markup and a stylesheet that need no script. Put the markup first in a positioned element. */
export function layersCode(layers: BackdropLayer[]): string {
  const className = `progressive-blur-${fingerprint(JSON.stringify(layers))}`;
  const rules = layers.map(({ style }, index) => {
    const declarations = Object.entries(style).map(([name, value]) => `    ${name}: ${value};`);
    return `  .${className} > :nth-child(${index + 1}) {\n${declarations.join('\n')}\n  }`;
  });
  return `<div class="${className}">${'<div></div>'.repeat(layers.length)}</div>
<style>
  .${className} {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  .${className} > div {
    position: absolute;
  }
${rules.join('\n')}
</style>
`;
}
