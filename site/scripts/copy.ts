import { LABEL } from './copy-buttons.ts';
import { closest, create } from './dom.ts';

const CONFIRMATION_MILLISECONDS = 1500;

/** What a reader would type: no prompts, and no output. */
function typedText(listing: Element): string {
  const parts = [...listing.querySelectorAll(':scope > pre')].map((lines) => {
    const copy = lines.cloneNode(true) as Element;
    for (const shown of copy.querySelectorAll('.prompt, .output, .roman')) shown.remove();
    return copy.textContent?.replace(/\n+$/, '');
  });
  return parts.filter(Boolean).join('\n');
}

/** The clipboard's own interface is missing from a page that is not served securely. */
async function copyText(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  const field = create('textarea', { style: 'position:fixed;top:0;opacity:0', readonly: '' }, text);
  document.body.append(field);
  field.select();
  document.execCommand('copy');
  field.remove();
}

export function enableCopying(): void {
  document.addEventListener('click', async (event) => {
    const button = closest(event, '.copy');
    if (!button?.parentElement) return;
    const show = (icon: string, label: string): void => {
      button.dataset.icon = icon;
      button.ariaLabel = label;
    };
    await copyText(typedText(button.parentElement)).then(
      () => show('tick', 'Copied'),
      () => show('close', 'The browser refused to copy'),
    );
    setTimeout(() => show('copy', LABEL), CONFIRMATION_MILLISECONDS);
  });
}
