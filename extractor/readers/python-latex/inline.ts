import type { FootnoteDefinition, Inline, Style } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { indexTerm, linkTo, pepAddress, rfcAddress, styled, text } from '../sphinx/nodes.ts';
import { type Handler, sameFor, type TexCall, type TexTable } from './call.ts';
import { type Item, mapRuns } from './flow.ts';
import type { Mode } from './state.ts';

type Wrap = (children: Inline[]) => Inline;

const emphasis: Wrap = (children) => ({ type: 'emphasis', children });
const strong: Wrap = (children) => ({ type: 'strong', children });

function as(style: Style): Wrap {
  return (children) => styled(style, children);
}

function code(children: Inline[]): Inline {
  const [only] = children;
  return children.length === 1 && only?.type === 'text'
    ? { type: 'inlineCode', value: only.value }
    : styled('code', children);
}

/** Declarations such as `\bf`, which hold to the end of their group or to the next one. */
export const FONTS: ReadonlyMap<string, Wrap | undefined> = new Map(
  Object.entries({
    ...{ em: emphasis, it: as('italic'), itshape: as('italic'), sl: as('slanted'), bf: strong, bfseries: strong },
    ...{ tt: code, ttfamily: code, sc: as('smallCaps'), sf: as('sansSerif'), rm: undefined, normalfont: undefined },
  }),
);

function wrapping(wrap: Wrap, mode?: Mode): Handler {
  return (call) => mapRuns(call.content(mode), wrap);
}

function objectReference({ document, position }: TexCall, role: string, target: string, shown: Inline): Inline {
  const scope = role.startsWith('py:') ? { ...document.scope } : undefined;
  return { type: 'reference', kind: 'object', role, target, scope, children: [shown], position };
}

function refersTo(role: string): Handler {
  return (call) =>
    mapRuns(call.content('code'), (run) => {
      const name = lineOf(run).replace(/\(.*/, '');
      const target = role === 'c:type' ? name.replace(/^(?:struct|union|enum) |[ *]/g, '') : name;
      return objectReference(call, role, target, code(run));
    });
}

/** The optional key only spells the name in a way that a label can take. */
export function moduleReference(call: TexCall): Inline {
  call.cursor.optional();
  const name = call.string();
  return objectReference(call, 'py:mod', name, { type: 'inlineCode', value: name });
}

export function tokenName({ document }: TexCall, name: string): string {
  return document.grammar ? `${document.grammar}:${name}` : name;
}

export function numberedDocument(call: TexCall, series: 'PEP' | 'RFC'): Inline[] {
  const number = call.string();
  const shown = `${series} ${number}`;
  const address = series === 'PEP' ? pepAddress : rfcAddress;
  if (!/^\d+$/.test(number)) {
    call.complain('takes a number');
    return [text(shown)];
  }
  return [indexTerm(series === 'PEP' ? 'Python Enhancement Proposals' : series, shown), linkTo(address(number), shown)];
}

export function linked(url: string | undefined, items: Item[]): Item[] {
  return url ? mapRuns(items, (children) => ({ type: 'link', url, children })) : items;
}

export function citedTitle(call: TexCall): Item[] {
  const url = call.optionalString('address');
  return linked(url, mapRuns(call.content(), as('citation')));
}

function footnote(call: TexCall): Inline {
  const { document, position } = call;
  const label = String(document.footnotes.length + 1);
  const identifier = `${document.name}:${label}`;
  const definition: FootnoteDefinition = { type: 'footnoteDefinition', identifier, label, children: [], position };
  document.footnotes.push(definition);
  call.cursor.optional();
  definition.children = call.blocks();
  return { type: 'footnoteReference', identifier, label, position };
}

export const INLINE_MACROS: TexTable = {
  ...sameFor('code texttt keyword regexp makevar', (call) =>
    call.mode === 'prose' ? mapRuns(call.content('code'), code) : call.content(),
  ),
  ...sameFor('samp character', wrapping(as('sample'), 'code')),
  ...sameFor('file filenq', wrapping(as('file'), 'address')),
  ...sameFor('emph mimetype newsgroup', wrapping(emphasis)),
  ...sameFor('strong textbf', wrapping(strong)),
  // `\&` marks a menu's access key.
  ...sameFor('guilabel menuselection', (call) => styled('label', call.string('prose').replace(/&(?=\w)/, ''))),
  ...sameFor('textrm textnormal', wrapping(as('roman'), 'prose')),
  ...sameFor('pytype mbox hbox textup', (call) => call.content()),
  bfcode: wrapping((children) => strong([code(children)]), 'code'),
  kbd: wrapping(as('keyboard'), 'code'),
  var: wrapping(as('variable'), 'code'),
  dfn: wrapping(as('defined')),
  program: wrapping(as('command'), 'code'),
  programopt: wrapping(as('option'), 'code'),
  longprogramopt: (call) => mapRuns([text('--'), ...call.content('code')], as('option')),
  mailheader: (call) => mapRuns([...call.content('code'), text(':')], emphasis),
  manpage: (call) => styled('citation', `${call.string()}(${call.string()})`),
  optional: (call) => [text('['), ...call.content(), text(']')],
  NULL: () => ({ type: 'inlineCode', value: 'NULL' }),
  textit: wrapping(as('italic')),
  textsl: wrapping(as('slanted')),
  textsf: wrapping(as('sansSerif')),
  textsc: wrapping(as('smallCaps')),
  textsuperscript: wrapping(as('superscript')),
  underline: wrapping(emphasis),

  module: refersTo('py:mod'),
  refmodule: moduleReference,
  function: refersTo('py:func'),
  class: refersTo('py:class'),
  exception: refersTo('py:exc'),
  method: refersTo('py:meth'),
  member: refersTo('py:attr'),
  constant: refersTo('py:const'),
  cfunction: refersTo('c:func'),
  cdata: refersTo('c:data'),
  ctype: refersTo('c:type'),
  csimplemacro: refersTo('c:macro'),
  envvar(call) {
    const name = call.string();
    const reference = objectReference(call, 'std:envvar', name, styled('environment', name));
    return [indexTerm(name), indexTerm('environment variable', name), reference];
  },
  ...sameFor('token grammartoken', (call) => {
    const name = call.string();
    return objectReference(call, 'std:token', tokenName(call, name), { type: 'inlineCode', value: name });
  }),
  ...sameFor('ref pageref', (call) => {
    return { type: 'reference', kind: 'label', target: call.string(), children: [], position: call.position };
  }),
  ...sameFor('label nodename', (call) => {
    const name = call.string();
    return { type: 'anchor', name, id: call.document.ids.forLabel(name), position: call.position };
  }),

  url: (call) => ({ type: 'link', url: call.string('address'), children: [] }),
  email(call) {
    const address = call.string('address');
    return linkTo(`mailto:${address}`, address);
  },
  ulink(call) {
    const shown = call.content();
    return linked(call.string('address'), shown);
  },
  citetitle: citedTitle,
  pep: (call) => numberedDocument(call, 'PEP'),
  rfc: (call) => numberedDocument(call, 'RFC'),
  footnote,
};
