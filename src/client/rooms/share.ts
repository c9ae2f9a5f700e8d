import { notify } from './screen.js';

/** By the phone's own sheet or the clipboard. Over plain HTTP a browser offers neither. */
export async function shareLink(url: string): Promise<void> {
  try {
    if ('share' in navigator && matchMedia('(pointer: coarse)').matches) {
      await navigator.share({ title: 'Join my game on Lemongrove', url });
      return;
    }
    await navigator.clipboard.writeText(url);
    notify('The link is copied.');
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return;
    document.querySelector<HTMLInputElement>('.invitation input')?.select();
    notify('Copy the selected link.');
  }
}
