import type { Style } from '../../../tree/nodes.ts';
import { linkTo, pepAddress, rfcAddress, styled, text } from '../../sphinx/nodes.ts';
import { asTyped } from '../names.ts';
import { type Role, titleAndTarget } from './role.ts';

export function styleRole(style: Style): Role {
  return ({ content }) => styled(style, content);
}

const literalRole: Role = ({ content }) => ({ type: 'inlineCode', value: content });

export const emphasisRole: Role = ({ content }) => ({ type: 'emphasis', children: [text(content)] });

export const strongRole: Role = ({ content }) => ({ type: 'strong', children: [text(content)] });

function numberedDocument(series: string, numbers: RegExp, addressOf: (number: string) => string): Role {
  return (call) => {
    const { title, target } = titleAndTarget(call);
    const [number = '', section] = target.split('#');
    if (numbers.test(number)) {
      return linkTo(addressOf(number) + (section ? `#${section}` : ''), title ?? `${series} ${Number(number)}`);
    }
    call.document.report('rst-inline', `"${number}" is not the number of a ${series} document`, call.position);
    return text(`${series} ${call.content}`);
  };
}

const pep = numberedDocument('PEP', /^\d{1,4}$/, pepAddress);
const rfc = numberedDocument('RFC', /^0*[1-9]\d{0,8}$/, rfcAddress);

/** The roles of reStructuredText itself. */
export const STANDARD_ROLES: ReadonlyMap<string, Role> = new Map(
  Object.entries<Role>({
    emphasis: emphasisRole,
    strong: strongRole,
    literal: literalRole,
    code: ({ marked }) => ({ type: 'inlineCode', value: asTyped(marked) }),
    math: ({ marked }) => ({ type: 'inlineMath', value: asTyped(marked) }),
    abbreviation: styleRole('abbreviation'),
    ab: styleRole('abbreviation'),
    acronym: styleRole('abbreviation'),
    ac: styleRole('abbreviation'),
    subscript: styleRole('subscript'),
    sub: styleRole('subscript'),
    superscript: styleRole('superscript'),
    sup: styleRole('superscript'),
    'title-reference': styleRole('citation'),
    title: styleRole('citation'),
    t: styleRole('citation'),
    'pep-reference': pep,
    pep,
    'rfc-reference': rfc,
    rfc,
    raw: ({ document, marked, position }) => {
      document.report('rst-inline', 'the raw role only serves as the base of a role with a :format:', position);
      return { type: 'inlineCode', value: asTyped(marked) };
    },
  }),
);
