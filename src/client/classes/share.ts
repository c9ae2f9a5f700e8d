import { t } from '../messages/translate.js';

export function enhanceSharing(notify: (text: string) => void): void {
  document.addEventListener('click', ({ target }) => {
    const url = (target as HTMLElement).dataset.share;
    if (url) void shareLink(url, notify);
  });
}

/** By the phone's own sheet or the clipboard. Over plain HTTP a browser offers neither. */
async function shareLink(url: string, notify: (text: string) => void): Promise<void> {
  try {
    if ('share' in navigator && matchMedia('(pointer: coarse)').matches) {
      await navigator.share({ title: t('script.share.title'), url });
      return;
    }
    await navigator.clipboard.writeText(url);
    notify(t('script.share.copied'));
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return;
    document.querySelector<HTMLInputElement>('.invitation input')?.select();
    notify(t('script.share.selected'));
  }
}
