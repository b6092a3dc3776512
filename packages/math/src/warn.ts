// Every runtime has a console, but this package is compiled without the types of any.
declare const console: { warn(message: string): void };

/** Past this many the oldest is forgotten, so that a long-running page neither grows nor goes quiet. */
const MAX_REMEMBERED = 1000;
const remembered = /* @__PURE__ */ new Set<string>();

export function hasWarned(message: string): boolean {
  return remembered.has(message);
}

/** Warns on the console, unless it has said this before. `advice` is worked out only when it is printed. */
export function warnOnce(message: string, advice?: () => string | undefined): void {
  if (remembered.has(message)) return;
  if (remembered.size === MAX_REMEMBERED) {
    const [oldest] = remembered;
    remembered.delete(oldest);
  }
  remembered.add(message);
  console.warn(`gpu-blur: ${message} ${advice?.() ?? ''}`.trimEnd());
}
