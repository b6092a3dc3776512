// An img never hands over its file. But the browser has it, and decodes a file off the main thread.

/** Asking again would report the same violation again. */
let policyForbids = false;

/** What an img sends in Chromium. Where a server chooses the format by it, so does the cache. */
export async function blinkAccept(): Promise<string> {
  const jxl = (await globalThis.ImageDecoder?.isTypeSupported('image/jxl')) ? 'image/jxl,' : '';
  return `${jxl}image/avif,image/webp,image/apng,image/svg+xml,image/*,*/*;q=0.8`;
}

/** The file at an address, if it can be had without the network. */
export async function cachedFile(address: string): Promise<Blob | undefined> {
  if (policyForbids || address.startsWith('data:') || new URL(address).origin !== location.origin)
    return undefined;
  const noteViolation = ({ effectiveDirective }: SecurityPolicyViolationEvent): void => {
    policyForbids ||= effectiveDirective === 'connect-src';
  };
  document.addEventListener('securitypolicyviolation', noteViolation);
  try {
    const response = await fetch(address, {
      cache: 'only-if-cached',
      mode: 'same-origin',
      headers: { accept: await blinkAccept() },
    });
    return response.ok ? await response.blob() : undefined;
  } catch {
    return undefined;
  } finally {
    setTimeout(() => document.removeEventListener('securitypolicyviolation', noteViolation));
  }
}
