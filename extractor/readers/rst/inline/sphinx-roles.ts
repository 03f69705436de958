import type { Inline, Reference, Style } from '../../../tree/nodes.ts';
import { styled, text } from '../../sphinx/nodes.ts';
import { indexTerms } from '../index-terms.ts';
import { asTyped, foldName } from '../names.ts';
import { type Role, type RoleCall, titleAndTarget } from './role.ts';
import { emphasisRole, strongRole, styleRole } from './standard-roles.ts';

/** Text in which `{name}` is a placeholder. */
function withPlaceholders(style: Style): Role {
  return ({ content }) => {
    const parts = content.split(/(?<!\\)\{([^{}]+)\}/).map((part) => part.replace(/\\([{}\\])/g, '$1'));
    const children = parts.flatMap((part, index): Inline[] => {
      if (part === '') return [];
      return [index % 2 === 1 ? styled('variable', part) : text(part)];
    });
    return styled(style, children);
  };
}

/** `&` marks a menu's access key. */
const interfaceLabel: Role = ({ content }) =>
  styled('label', content.replace(/&(&|(?=\S))/g, '$1').replaceAll('-->', '‣'));

const abbreviation: Role = ({ content }) => {
  const open = content.endsWith(')') ? content.indexOf('(') : -1;
  if (open < 1) return styled('abbreviation', content);
  return { ...styled('abbreviation', content.slice(0, open).trim()), expansion: [text(content.slice(open + 1, -1))] };
};

function pageReference(kind: 'label' | 'document'): Role {
  return (call) => {
    if (call.content.startsWith('!')) return text(call.content.slice(1));
    const { title, target } = titleAndTarget(call);
    const name = kind === 'label' ? foldName(target).toLowerCase() : foldName(target).replace(/\/$/, '');
    // Sphinx's figures are numbered by `conf.py`, so a title made for a number gives way to the caption.
    const children = title === undefined || /%s|\{(?:number|name)\}/.test(title) ? [] : [text(title)];
    return { type: 'reference', kind, target: name, children, position: call.position };
  };
}

function asCode(shown: string): Inline {
  return { type: 'inlineCode', value: shown };
}

/** A reference to an object of the standard domain, such as a term or an environment variable. */
export function objectRole(role: string, show: (title: string) => Inline = asCode): Role {
  return (call: RoleCall) => {
    if (call.content.startsWith('!')) return show(call.content.slice(1));
    const { title, target } = titleAndTarget(call);
    const { module, pythonClass, program } = call.document.scope;
    const isShortened = role === 'token' && target.startsWith('~');
    const children = [show(title ?? (isShortened ? target.slice(target.indexOf(':') + 1) : target))];
    const name = foldName(isShortened ? target.slice(1) : target);
    const node: Reference = { type: 'reference', kind: 'object', role: `std:${role}`, target: name, children };
    if (role === 'option') node.scope = { parent: program };
    if (role === 'any') node.scope = { module, parent: pythonClass };
    node.position = call.position;
    return node;
  };
}

const download: Role = (call) => {
  const { title, target } = titleAndTarget(call);
  const children = [styled('file', title ?? call.content)];
  if (call.content.startsWith('!')) return children;
  const name = target.replaceAll('\n', ' ');
  const url = name.includes('://') ? name : name.replace(/[%?# ]/g, encodeURIComponent);
  return { type: 'link', url, download: true, children, position: call.position };
};

const index: Role = (call) => {
  const { title, target } = titleAndTarget(call);
  const terms = indexTerms(title === undefined ? `single: ${target}` : target, call.document, call.position);
  return [...terms, text(title ?? target.replace(/^!/, ''))];
};

/** Sphinx's roles that belong to no domain, or to the standard one. */
export const SPHINX_ROLES: ReadonlyMap<string, Role> = new Map(
  Object.entries<Role>({
    abbr: abbreviation,
    command: styleRole('command'),
    dfn: styleRole('defined'),
    file: withPlaceholders('file'),
    guilabel: interfaceLabel,
    kbd: styleRole('keyboard'),
    mailheader: emphasisRole,
    makevar: strongRole,
    manpage: (call) => styled('citation', titleAndTarget(call).title ?? call.content),
    menuselection: interfaceLabel,
    mimetype: emphasisRole,
    newsgroup: emphasisRole,
    program: styleRole('command'),
    regexp: ({ marked }) => asCode(asTyped(marked)),
    samp: withPlaceholders('code'),
    download,
    index,
    ref: pageReference('label'),
    numref: pageReference('label'),
    eq: pageReference('label'),
    doc: pageReference('document'),
    term: objectRole('term', text),
    keyword: objectRole('keyword'),
    envvar: objectRole('envvar'),
    confval: objectRole('confval'),
    option: objectRole('option'),
    token: objectRole('token'),
    any: objectRole('any'),
  }),
);
