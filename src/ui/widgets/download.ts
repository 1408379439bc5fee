/** The browser needs the address for a moment after the click. */
const KEPT_MILLISECONDS = 60_000;

export function offerDownload(name: string, content: Uint8Array | string, type = 'application/octet-stream'): void {
  const href = URL.createObjectURL(new Blob([typeof content === 'string' ? content : content.slice()], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MILLISECONDS);
}
