/** Calls `place` whenever the page's elements change, as when a router replaces them, until `signal` aborts. */
export function watchPage(place: () => unknown, signal: AbortSignal): void {
  const observer = new MutationObserver(place);
  observer.observe(document, { childList: true, subtree: true });
  signal.addEventListener('abort', () => observer.disconnect());
}
