import type { Admonition, Anchor, Block, IndexTerm, Inline, Link, Style, Styled, Text } from '../../tree/nodes.ts';

export function text(value: string): Text {
  return { type: 'text', value };
}

export function styled(style: Style, content: string | Inline[]): Styled {
  return { type: 'styled', style, children: typeof content === 'string' ? [text(content)] : content };
}

export function linkTo(url: string, shown: string): Link {
  return { type: 'link', url, children: [text(shown)] };
}

export function indexTerm(term: string, ...subterms: string[]): IndexTerm {
  const node: IndexTerm = { type: 'indexTerm', index: 'cp', term: [text(term)] };
  if (subterms.length > 0) node.subterms = subterms.map((subterm) => [text(subterm)]);
  return node;
}

export function declaringAnchor(kind: string, name: string, id: string): Anchor {
  return { type: 'anchor', name: id, id, declares: { kind, name } };
}

export const VERSION_TITLES = {
  versionadded: 'New in version',
  versionchanged: 'Changed in version',
  versionremoved: 'Removed in version',
  deprecated: 'Deprecated since version',
} as const;

export type VersionKind = keyof typeof VERSION_TITLES;

export function versionNote(kind: VersionKind, version: string, children: Block[]): Admonition {
  return { type: 'admonition', kind, title: [text(`${VERSION_TITLES[kind]} ${version}`)], children };
}

export function pepAddress(number: string): string {
  return `https://peps.python.org/pep-${String(Number(number)).padStart(4, '0')}`;
}

export function rfcAddress(number: string): string {
  return `https://tools.ietf.org/html/rfc${Number(number)}.html`;
}
