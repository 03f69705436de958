/** rst2man's conventions: the title is the page's name, the subtitle its summary, and the fields below say the rest. */
import { headerOfFileName, MAN_SECTION, type ManHeader, mergeHeaders } from '../../tree/man-header.ts';
import type { Block, Metadata } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { isSeen } from './state.ts';

const TITLE = new RegExp(String.raw`^([^\s()]+) ?(?:\((${MAN_SECTION})\))?$`);
const SECTION = new RegExp(`^${MAN_SECTION}$`);

function fieldsOf(list: Block | undefined): Map<string, string> {
  const items = list?.type === 'definitionList' && list.variant === 'field' ? list.children : [];
  return new Map(items.map(({ children }) => [lineOf(children.slice(0, 1)).toLowerCase(), lineOf(children.slice(1))]));
}

export function manHeaderOf(blocks: Block[], file: string, { date, authors }: Metadata): ManHeader | undefined {
  const seen = blocks.filter(isSeen);
  const headings = seen.filter((block) => block.type === 'heading');
  const fields = fieldsOf(seen.find(({ type }) => type !== 'heading'));
  const ofFile = headerOfFileName(file, headings.map(lineOf));
  const [title, subtitle] = headings;
  const isTitle = title === seen[0] && headings.filter(({ depth }) => depth === 1).length === 1;
  const [, name, section] = (title && isTitle && TITLE.exec(lineOf(title))) || [];
  if (!ofFile && !section && !fields.has('manual section') && !fields.has('manual group')) return undefined;
  const isAlone = subtitle === seen[1] && headings.filter(({ depth }) => depth === 2).length === 1;
  // A page's only section, such as DESCRIPTION, is no subtitle.
  const isSubtitle = subtitle && isTitle && isAlone && !/^[A-Z ]+$/.test(lineOf(subtitle));
  const version = fields.get('version');
  const header = mergeHeaders(
    [
      { section: SECTION.exec(fields.get('manual section') ?? '')?.[0], volume: fields.get('manual group') },
      { name, section, summary: isSubtitle ? lineOf(subtitle) : undefined, date, authors },
    ],
    ofFile,
  );
  return version ? { ...header, footer: [header.name, version].join(' ').trim() } : header;
}
