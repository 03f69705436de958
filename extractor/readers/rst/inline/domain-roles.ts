import type { Inline } from '../../../tree/nodes.ts';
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
    const { content, document, position } = call;
    if (content.startsWith('!')) return { type: 'inlineCode', value: titleOf(content.slice(1), role) };
    const { title, target } = titleAndTarget(call);
    const { module, pythonClass, cParent } = document.scope;
    return {
      type: 'reference',
      kind: 'object',
      role: qualified,
      target: foldName(target).replace(/^~|\(\)$/g, ''),
      scope: domain === 'py' ? { module, parent: pythonClass } : { module: undefined, parent: cParent },
      children: [{ type: 'inlineCode', value: title ?? titleOf(target, role) }],
      position,
    };
  };
}

/** The references of the Python and C domains by qualified name, and C's as Sphinx named them before it had domains. */
export const DOMAIN_ROLES: ReadonlyMap<string, Role> = new Map([
  ...(['py', 'c'] as const).flatMap((domain) =>
    ROLE_NAMES[domain].split(' ').map((role) => [`${domain}:${role}`, domainRole(domain, role)] as const),
  ),
  ...['func', 'macro', 'member', 'data', 'type'].map((role) => [`c${role}`, domainRole('c', role)] as const),
]);
