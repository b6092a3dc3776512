// An img never hands over its file. But the browser has it, and decodes a file off the main thread.

/** Asking again would report the same violation again. */
let policyForbids = false;

/** The file at an address, if it can be had without the network. */
export async function cachedFile(address: string): Promise<Blob | undefined> {
  if (policyForbids || address.startsWith('data:') || new URL(address).origin !== location.origin)
    return undefined;
  const noteViolation = ({ effectiveDirective }: SecurityPolicyViolationEvent): void => {
    policyForbids ||= effectiveDirective === 'connect-src';
  };
  document.addEventListener('securitypolicyviolation', noteViolation);
  try {
    const response = await fetch(address, { cache: 'only-if-cached', mode: 'same-origin' });
    return response.ok ? await response.blob() : undefined;
  } catch {
    return undefined;
  } finally {
    setTimeout(() => document.removeEventListener('securitypolicyviolation', noteViolation));
  }
}
