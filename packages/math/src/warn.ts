// Every runtime has a console, but this package is compiled without DOM or Node types.
declare const console: { warn(message: string): void };

/** Past this many messages the oldest is forgotten, so that a long-running page neither leaks nor stops warning. */
const MAX_REMEMBERED = 1000;
const remembered = /* @__PURE__ */ new Set<string>();

export function hasWarned(message: string): boolean {
  return remembered.has(message);
}

/** Prints each distinct message once. `advice` is called only if the message is printed. */
export function warnOnce(message: string, advice?: () => string | undefined): void {
  if (remembered.has(message)) return;
  if (remembered.size === MAX_REMEMBERED) {
    const [oldest] = remembered;
    remembered.delete(oldest);
  }
  remembered.add(message);
  console.warn(`gpu-blur: ${message} ${advice?.() ?? ''}`.trimEnd());
}
