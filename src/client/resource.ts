// The "Copy the IRI" button, which stays hidden where no script runs.
const button = document.querySelector<HTMLButtonElement>('[data-copy]');
const iri = document.querySelector('[data-iri]');

if (button && iri) {
  const label = button.textContent;
  button.hidden = false;
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(iri.textContent ?? '');
      button.textContent = button.dataset.copied ?? label;
    } catch {
      // Browsers keep the clipboard from a page that is served without TLS.
      getSelection()?.selectAllChildren(iri);
      button.textContent = button.dataset.selected ?? label;
    }
    setTimeout(() => {
      button.textContent = label;
    }, 2000);
  });
}

export {};
