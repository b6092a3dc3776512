let hasHeaderPolicy: boolean | undefined;

/** Whether the page has any content security policy. One that came in a header makes the browser hide nonces. */
export function hasPolicy(): boolean {
  if (hasHeaderPolicy === undefined) {
    const probe = document.createElement('meta');
    probe.setAttribute('nonce', 'probe');
    document.head.appendChild(probe).remove();
    hasHeaderPolicy = !probe.getAttribute('nonce');
  }
  return hasHeaderPolicy || !!document.querySelector('meta[http-equiv=content-security-policy i]');
}
