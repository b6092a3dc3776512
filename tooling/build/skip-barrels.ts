import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';

const NAMED_IMPORT = /^import \{([^}]*)\} from "(@gpu-blur\/math)(\/internal)?";$/gm;

function namesIn(list: string): string[] {
  return list
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
}

/** For each name that a built barrel exports, the file that defines it. */
function definitionsIn(barrel: string): Map<string, string> {
  const source = readFileSync(barrel, 'utf8');
  const definitions = new Map<string, string>();
  for (const [, list, path] of source.matchAll(/^(?:import \{([^}]*)\}|export \*) from "(\.[^"]*)"/gm)) {
    const file = join(dirname(barrel), path);
    const exported = list ?? /^export \{([^}]*)\}/m.exec(readFileSync(file, 'utf8'))?.[1] ?? '';
    for (const name of namesIn(exported)) definitions.set(name, file);
  }
  return definitions;
}

/**
 * Points imports of the maths at the modules themselves. A bundler that splits code takes all that a barrel leads
 * to for shared, which would load the planners on a page that never paints. Lines are kept, for the source map.
 */
export function skipBarrels(code: string): string {
  return code.replace(NAMED_IMPORT, (statement, list: string, name: string, entry = '') => {
    const barrel = createRequire(`${process.cwd()}/`).resolve(name + entry);
    const definitions = definitionsIn(barrel);
    const imports = namesIn(list).map((specifier) => {
      const file = definitions.get(specifier.split(' ')[0]);
      if (!file) throw new Error(`${name}${entry} does not export ${specifier}.`);
      return `import { ${specifier} } from "${name}/internal/${relative(dirname(barrel), file).replaceAll('\\', '/')}";`;
    });
    return imports.join(' ') + statement.replace(/[^\n]/g, '');
  });
}
