import type { Inline, Style } from '../../../tree/nodes.ts';
import { isCKeyword } from '../../sphinx/c.ts';
import { styled, text } from '../../sphinx/nodes.ts';
import { foldName } from '../names.ts';
import { type Role, titleAndTarget } from './role.ts';

const ROLE_NAMES = {
  py: 'mod func deco data const class meth attr type exc obj',
  c: 'func macro member data var type struct union enum enumerator',
};

type Domain = keyof typeof ROLE_NAMES;

function titleOf(target: string, role: string): string {
  const name = target.startsWith('~')
    ? target.slice(Math.max(target.lastIndexOf('.'), 0) + 1)
    : target.replace(/^\.+/, '');
  if (role === 'deco') return `@${name}`;
  return (role === 'func' || role === 'meth') && !name.endsWith(')') ? `${name}()` : name;
}

function domainRole(domain: Domain, role: string): Role {
  const qualified = `${domain}:${role}`;
  return (call): Inline => {
    const { content, document } = call;
    if (content.startsWith('!')) return { type: 'inlineCode', value: titleOf(content.slice(1), role) };
    const { title, target } = titleAndTarget(call);
    const { module, pythonClass, cParent } = document.scope;
    return {
      type: 'reference',
      kind: 'object',
      role: qualified,
      target: foldName(target).replace(/^~|\(\)$/g, ''),
      scope: domain === 'py' ? { module, parent: pythonClass } : { parent: cParent },
      children: [{ type: 'inlineCode', value: title ?? titleOf(target, role) }],
    };
  };
}

/** C text in which each name refers to what it names. */
function cExpression(style: Style): Role {
  return ({ content, document }) => {
    const scope = { parent: document.scope.cParent };
    const children = content.split(/\b([A-Za-z_]\w*)/).flatMap((part, index): Inline[] => {
      if (index % 2 === 0 || isCKeyword(part)) return part ? [text(part)] : [];
      return [{ type: 'reference', kind: 'object', role: 'c:type', target: part, scope, children: [text(part)] }];
    });
    return styled(style, children);
  };
}

/** The references of the Python and C domains by qualified name, and C's as Sphinx named them before it had domains. */
export const DOMAIN_ROLES: ReadonlyMap<string, Role> = new Map([
  ...(['py', 'c'] as const).flatMap((domain) =>
    ROLE_NAMES[domain].split(' ').map((role) => [`${domain}:${role}`, domainRole(domain, role)] as const),
  ),
  ...['func', 'macro', 'member', 'data', 'type'].map((role) => [`c${role}`, domainRole('c', role)] as const),
  ['c:expr', cExpression('code')],
  ['c:texpr', cExpression('plain')],
]);
