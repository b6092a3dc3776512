// Browser detection, for faults that no feature test can show. An unknown browser gets the safe answers.

/**
 * Only secure contexts have `userAgentData`. Elsewhere the WebKit version tells: Blink's is frozen at 537.36,
 * while WebKit gives a later one even where it calls itself Chrome.
 */
export function isBlink(): boolean {
  return 'userAgentData' in navigator || (navigator.userAgent.includes('AppleWebKit/537.36') && !isGecko());
}

export function isGecko(): boolean {
  return /Gecko\/\d/.test(navigator.userAgent) || 'mozInnerScreenX' in globalThis;
}

/** Also true of other Linux ports of WebKit. It works in workers, which have no `vendor`. */
export function isWebKitGtk(): boolean {
  return navigator.platform.startsWith('Linux') && !isBlink() && !isGecko();
}

/** Safari, any browser on iOS, or WebKitGTK. It needs a page, since workers have no `vendor`. */
export function isWebKit(): boolean {
  return navigator.vendor.startsWith('Apple');
}
