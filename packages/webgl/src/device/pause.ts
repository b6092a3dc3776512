/** A hidden page's timers may be a minute apart. Nobody sees its thread block, so it should not wait on them. */
export const isPageHidden = (): boolean => !!globalThis.document?.hidden;

/** Waits between two polls. It ends early if the page is hidden meanwhile, since that would delay its timer. */
export function pause(milliseconds = 0): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      globalThis.document?.removeEventListener('visibilitychange', wake);
      resolve();
    };
    const timer = setTimeout(wake, milliseconds);
    globalThis.document?.addEventListener('visibilitychange', wake);
  });
}
