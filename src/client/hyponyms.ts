// Opens a hyponym in place, with the list from its own page. Without this script its link leads there.
import { t } from './messages/translate.js';

function addButtons(list: Element): void {
  for (const item of list.querySelectorAll<HTMLElement>(':scope > [data-children]')) {
    const link = item.querySelector('a');
    if (!link) continue;
    const button = Object.assign(document.createElement('button'), {
      type: 'button',
      className: 'twig',
      textContent: `+${item.dataset.children}`,
      ariaLabel: t('script.hyponyms.open', {
        count: item.dataset.children ?? '',
        word: link.textContent ?? '',
      }),
      ariaExpanded: 'false',
    });
    let branch: Promise<HTMLElement> | undefined;
    button.addEventListener('click', async () => {
      button.ariaExpanded = String(button.ariaExpanded === 'false');
      branch ??= fetchBranch(link.href).then((children) => item.appendChild(children));
      try {
        (await branch).hidden = button.ariaExpanded === 'false';
      } catch {
        link.click();
      }
    });
    item.prepend(button);
  }
}

async function fetchBranch(address: string): Promise<HTMLElement> {
  const response = await fetch(address, { headers: { accept: 'text/html' } });
  if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  const branch = Object.assign(document.createElement('ul'), { className: 'tree' });
  branch.append(...page.querySelectorAll('[data-hyponyms] > li'));
  // Here that page's RDFa would be read as statements about this page's synset.
  for (const element of branch.querySelectorAll('[property]')) element.removeAttribute('property');
  addButtons(branch);
  return branch;
}

document.querySelectorAll('[data-hyponyms]').forEach(addButtons);
