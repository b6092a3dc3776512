/** A directive and what it names, after which a space may matter. */
const DIRECTIVE = /^#\w+( \w+(\([^)]*\))?)? ?/;

function squeeze(code: string): string {
  return code
    .replace(/ ?([{}(),;=*/<>?:&|!]) ?/g, '$1')
    .replace(/(?<![+-]) ([+-])/g, '$1')
    .replace(/([+-]) (?![+-])/g, '$1')
    .replace(/(\d\.)0\b/g, '$1')
    .replace(/\b0(\.\d)/g, '$1')
    .replace(/(?<=\bvec\d\(\d+)\.(?=\))/g, '');
}

/** Drops comments and spare white space. Preprocessor directives keep their own lines. */
export function minifyGlsl(source: string): string {
  return source
    .replaceAll('\\\n', '')
    .replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '')
    .split('\n')
    .map((line) => line.trim())
    .map((line) => (line.startsWith('#') ? `\n${line}\n` : `${line} `))
    .join('')
    .split('\n')
    .map((line) => {
      const tidy = line.replace(/\s+/g, ' ').trim();
      const directive = DIRECTIVE.exec(tidy)?.[0] ?? '';
      return directive.replaceAll(', ', ',') + squeeze(tidy.slice(directive.length));
    })
    .filter(Boolean)
    .join('\n');
}

/** A statement that declares variables, and the start of the next one, which declares more of that type. */
const DECLARATIONS_IN_A_ROW =
  /(?<=^|[{};])(((?:uniform )?(?:float|int|i?vec\d)) \w+(?:[=,[][^;{}\n]*)?);\2 (?=\w+[=,;[])/gm;

/** Turns `float a=1.;float b=2.;` into `float a=1.,b=2.;` in a minified shader. */
export function joinDeclarations(source: string): string {
  const joined = source.replace(DECLARATIONS_IN_A_ROW, '$1,');
  return joined === source ? source : joinDeclarations(joined);
}
