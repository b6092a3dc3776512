// An img never hands over its file. But the browser has it, and decodes a file off the main thread.
import { isBlink } from '@gpu-blur/webgl/internal';

/** Asking again would report the same violation again. */
let policyForbids = false;

/** What an img sends in Chromium, or else in Firefox. Where a server chooses the format by it, so does the cache. */
export async function imageHeaders(): Promise<HeadersInit> {
  if (!isBlink()) return { accept: 'image/avif,image/webp,image/png,image/svg+xml,image/*;q=0.8,*/*;q=0.5' };
  const jxl = (await ImageDecoder.isTypeSupported('image/jxl')) ? 'image/jxl,' : '';
  return { accept: `${jxl}image/avif,image/webp,image/apng,image/svg+xml,image/*,*/*;q=0.8` };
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
      headers: await imageHeaders(),
    });
    return response.ok ? await response.blob() : undefined;
  } catch {
    return undefined;
  } finally {
    setTimeout(() => document.removeEventListener('securitypolicyviolation', noteViolation));
  }
}
