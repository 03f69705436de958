/** HTML that is safe to write as it stands. Any plain string beside it is text, and gets escaped. */
export class Markup {
  readonly html: string;

  constructor(html: string) {
    this.html = html;
  }
}

export type Content = Markup | string | undefined | false | readonly Content[];

export type Attributes = Record<string, string | number | boolean | undefined>;

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\0': '\uFFFD' };
const VOID_ELEMENTS: ReadonlySet<string> = new Set(['br', 'col', 'hr', 'img', 'input', 'link', 'meta', 'wbr']);

function escapeCharacter(character: string): string {
  return ESCAPES[character] ?? character;
}

export function toHtml(content: Content): string {
  if (!content) return '';
  if (typeof content === 'string') return content.replace(/[&<>\0]/g, escapeCharacter);
  if (content instanceof Markup) return content.html;
  let html = '';
  for (const part of content) html += toHtml(part);
  return html;
}

function attributesToHtml(attributes: Attributes): string {
  let html = '';
  for (const name in attributes) {
    const value = attributes[name];
    if (value === true) html += ` ${name}`;
    else if (value !== undefined && value !== false) {
      html += ` ${name}="${String(value).replace(/[&<>"\0]/g, escapeCharacter)}"`;
    }
  }
  return html;
}

/** `tag` and the attributes' names must be trueman's own, never a manual's. */
export function element(tag: string, attributes: Attributes, ...content: Content[]): Markup {
  const start = `<${tag}${attributesToHtml(attributes)}>`;
  if (VOID_ELEMENTS.has(tag)) return new Markup(start);
  const inside = toHtml(content);
  // Browsers drop the first line end in a <pre>.
  const guard = tag === 'pre' && inside.startsWith('\n') ? '\n' : '';
  return new Markup(`${start}${guard}${inside}</${tag}>`);
}

export function separated(items: readonly Content[], separator: Content): Content[] {
  return items.flatMap((item, index) => (index === 0 ? [item] : [separator, item]));
}

export function classNames(...names: Array<string | false | undefined>): string | undefined {
  return names.filter(Boolean).join(' ') || undefined;
}

/** Without this a browser asks the server for an icon. */
export const NO_ICON = element('link', { rel: 'icon', href: 'data:,' });
