import type { RoleConfig } from '../../../config/rst.ts';
import type { Inline } from '../../../tree/nodes.ts';
import type { Position } from '../../../tree/position.ts';
import { linkTo, styled } from '../../sphinx/nodes.ts';
import { dropEscapes } from '../names.ts';
import type { DocumentState } from '../state.ts';
import { DOMAIN_ROLES } from './domain-roles.ts';
import { type Role, titleAndTarget } from './role.ts';
import { objectRole, SPHINX_ROLES } from './sphinx-roles.ts';
import { STANDARD_ROLES } from './standard-roles.ts';

function sphinxRole(name: string, domain: string): Role | undefined {
  return (
    DOMAIN_ROLES.get(`${domain}:${name}`) ??
    DOMAIN_ROLES.get(name) ??
    SPHINX_ROLES.get(name.startsWith('std:') ? name.slice('std:'.length) : name) ??
    DOMAIN_ROLES.get(`py:${name}`)
  );
}

export function isSphinxRole(name: string): boolean {
  return sphinxRole(name, 'py') !== undefined || /^external[+:]/.test(name);
}

function builtInRole(document: DocumentState, name: string): Role | undefined {
  return sphinxRole(name, document.scope.domain) ?? STANDARD_ROLES.get(name);
}

function declaredRole(document: DocumentState, config: RoleConfig): Role | undefined {
  if ('like' in config) return builtInRole(document, config.like);
  if ('refersTo' in config) return objectRole(config.refersTo);
  return (call) => {
    const { title, target } = titleAndTarget(call);
    const fill = (template: string): string => template.split('{}').join(target);
    return linkTo(fill(config.url), title ?? fill(config.text ?? '{}'));
  };
}

/** `:external:py:func:`, or `:external+manual:py:func:` which looks only in that manual. */
function externalRole(document: DocumentState, name: string): Role | undefined {
  const [, manual, inner = ''] = /^external(?:\+([^:]+))?:(.+)/.exec(name) ?? [];
  const role = builtInRole(document, inner);
  if (!role || manual === undefined) return role;
  return (call) => [role(call)].flat().map((node) => (node.type === 'reference' ? { ...node, manual } : node));
}

/** The document's own roles come first, then the project's, then the standard ones. */
export function findRole(document: DocumentState, name: string): Role | undefined {
  const declared = document.project.roles.get(name);
  if (document.roles.has(name)) return document.roles.get(name)?.apply;
  if (declared) return declaredRole(document, declared);
  return name.startsWith('external') ? externalRole(document, name) : builtInRole(document, name);
}

export function applyRole(
  document: DocumentState,
  written: string | undefined,
  marked: string,
  position: Position,
): Inline | Inline[] {
  const name = (written ?? document.defaultRole ?? 'title-reference').toLowerCase();
  const call = { document, marked, content: dropEscapes(marked), position };
  const role = findRole(document, name);
  if (role) return role(call);

  const { title, target } = titleAndTarget(call);
  // With no space before it, `<` is more likely part of a name, as in `list<int>`.
  const hasTarget = title !== undefined && /\s/.test(call.content.charAt(title.length));
  const placeholder = styled('plain', hasTarget ? `${title} (${target})` : call.content);
  document.finishers.push(() => {
    // A role may be defined below its first use.
    const late = document.roles.get(name);
    if (late) placeholder.children = [late.apply(call)].flat();
    else
      document.project.reportOnce('rst-unknown-role', `unknown role "${name}"; declare it under rst.roles`, position);
  });
  return placeholder;
}
