// For faults that no feature test can show. Each answer that is given by default is the safe one.

export function isBlink(): boolean {
  return 'userAgentData' in navigator;
}

export function isGecko(): boolean {
  return /Gecko\/\d/.test(navigator.userAgent) || 'mozInnerScreenX' in globalThis;
}

/** Or another port of WebKit to Linux. Workers have no `vendor`. */
export function isWebKitGtk(): boolean {
  return navigator.platform.startsWith('Linux') && !isBlink() && !isGecko();
}
