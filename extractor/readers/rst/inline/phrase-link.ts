import type { Link } from '../../../tree/nodes.ts';
import type { Position } from '../../../tree/position.ts';
import { text } from '../../sphinx/nodes.ts';
import { dropEscapes, ESCAPE, joinAddress, referenceName } from '../names.ts';
import type { DocumentState } from '../state.ts';
import { findAddresses, withMailScheme } from './addresses.ts';

/** The `<…>` at the end of a link's text. */
const EMBEDDED = /(?:^|[ \n])<(?!\s)((?:[^<>\0]|\0.)+)(?<!\s)>$/s;

/** `` `text`_ ``, `` `text <address>`_ `` or `` `text <name_>`_ ``. */
export function phraseLink(document: DocumentState, marked: string, isAnonymous: boolean, position: Position): Link {
  const { targets } = document;
  const match = marked.endsWith('>') ? EMBEDDED.exec(marked) : null;
  const embedded = match?.[1];
  if (!match || embedded === undefined) {
    const shown = dropEscapes(marked);
    return targets.refer(isAnonymous ? undefined : referenceName(shown), [text(shown)], position);
  }
  const isAlias = embedded.endsWith('_') && embedded.at(-2) !== ESCAPE && findAddresses(embedded)[0]?.start !== 0;
  const destination = isAlias
    ? referenceName(dropEscapes(embedded.slice(0, -1)))
    : withMailScheme(joinAddress(embedded));
  const shown = dropEscapes(marked.slice(0, match.index).trimEnd()) || destination;
  if (isAlias) return targets.refer(destination, [text(shown)], position);
  if (!isAnonymous) targets.define(referenceName(shown), { url: destination }, position);
  return { type: 'link', url: destination, children: [text(shown)], position };
}
