import type { Support, Works } from '../../tree/evidence-nodes.ts';
import { type Content, element, separated } from './markup.ts';

/** A page may have thousands of these, so each is a bare element. The styles add its icon and its spoken word. */
const TAGS: Record<Works, string> = { all: 'b', some: 'i', none: 's', unknown: 'small' };

function cell(works: Works, text: string): Content {
  return element(TAGS[works], {}, text);
}

function strip(lead: string, { shells }: Support): Content {
  const cells = shells.map(({ name, version = '', isOwn, works }) =>
    cell(works, isOwn ? version : `${name} ${version}`.trim()),
  );
  const own = shells.find(({ isOwn }) => isOwn)?.name;
  return element('p', { class: 'support' }, lead, element('br', {}), own && `${own} `, separated(cells, ' '));
}

export function renderAdditionSupport(support: Support | undefined): Content {
  if (!support) return undefined;
  if (support.examples === 0) return element('p', { class: 'support' }, 'Not measured on other shells');
  return strip('Where this example works:', support);
}

/** The versions of the manual's own shell, with neighbours that fare alike joined. */
function spans({ shells }: Support): Content[] {
  const own = shells.filter(({ isOwn }) => isOwn);
  if (own.length === 0) return shells.map(({ name, works }) => cell(works, name));
  return own.flatMap(({ version = '', works }, index) => {
    if (own[index - 1]?.works === works) return [];
    const last = own.find((_, later) => later >= index && own[later + 1]?.works !== works)?.version;
    return [cell(works, last === version ? version : `${version}–${last}`)];
  });
}

const KEY: Record<Works, string> = { all: 'all work', some: 'some work', none: 'none works', unknown: 'not measured' };

/** A line beside the entry's name, which opens to show every shell. */
export function renderEntrySupport(support: Support): Content {
  const { examples, shells } = support;
  const used = (Object.keys(KEY) as Works[]).filter((works) => shells.some((shell) => shell.works === works));
  const key = used.map((works) => cell(works, KEY[works]));
  return element(
    'details',
    { class: 'claims' },
    element('summary', { class: 'support' }, examples === 1 ? 'Example ' : 'Examples ', separated(spans(support), ' ')),
    element(
      'div',
      {},
      strip(examples === 1 ? 'Where 1 added example works:' : `Where ${examples} added examples work:`, support),
      examples > 1 && element('p', { class: 'support key' }, separated(key, ' ')),
    ),
  );
}
