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
    .map((line) =>
      line.startsWith('#')
        ? line.replace(/\s+/g, ' ')
        : line.replace(/\s*([{}(),;=*/<>?:])\s*/g, '$1').trim(),
    )
    .filter(Boolean)
    .join('\n');
}
