import type { DocumentState } from '../state.ts';
import { ADMONITIONS, SPHINX_ADMONITIONS } from './admonitions.ts';
import { BODY_DIRECTIVES, SPHINX_BODY_DIRECTIVES } from './body.ts';
import { C_DIRECTIVES } from './c-domain.ts';
import { CODE_DIRECTIVES, SPHINX_CODE_DIRECTIVES } from './code.ts';
import { declaredDirective } from './declared.ts';
import type { Directive, DirectiveSource } from './directive.ts';
import { DOCTEST_DIRECTIVES } from './doctest.ts';
import { DOCUMENT_PARTS } from './document-parts.ts';
import { glossary } from './glossary.ts';
import { IMAGE_DIRECTIVES } from './images.ts';
import { include } from './include.ts';
import { literalinclude } from './literalinclude.ts';
import { only } from './only.ts';
import { productionlist } from './productionlist.ts';
import { PYTHON_DIRECTIVES } from './python-domain.ts';
import { raw } from './raw.ts';
import { classDirective, SETTINGS, SPHINX_SETTINGS } from './settings.ts';
import { STANDARD_DOMAIN_DIRECTIVES } from './standard-domain.ts';
import { SUBSTITUTION_DIRECTIVES } from './substitution.ts';
import { TABLE_DIRECTIVES } from './tables.ts';
import { TAB_DIRECTIVES } from './tabs.ts';
import { toctree } from './toctree.ts';

const STANDARD: ReadonlyMap<string, Directive> = new Map(
  Object.entries({
    ...ADMONITIONS,
    ...BODY_DIRECTIVES,
    ...CODE_DIRECTIVES,
    ...DOCUMENT_PARTS,
    ...IMAGE_DIRECTIVES,
    ...SETTINGS,
    ...SUBSTITUTION_DIRECTIVES,
    ...TABLE_DIRECTIVES,
    include,
    raw,
  }),
);

const SPHINX: ReadonlyMap<string, Directive> = new Map(
  Object.entries({
    ...SPHINX_ADMONITIONS,
    ...SPHINX_BODY_DIRECTIVES,
    ...SPHINX_CODE_DIRECTIVES,
    ...SPHINX_SETTINGS,
    ...DOCTEST_DIRECTIVES,
    ...PYTHON_DIRECTIVES,
    ...C_DIRECTIVES,
    ...STANDARD_DOMAIN_DIRECTIVES,
    ...TAB_DIRECTIVES,
    glossary,
    literalinclude,
    only,
    productionlist,
    toctree,
  }),
);

export function builtInDirective(name: string, domain = 'py'): Directive | undefined {
  const unqualified = name.startsWith('std:') ? name.slice('std:'.length) : name;
  return SPHINX.get(`${domain}:${name}`) ?? SPHINX.get(unqualified) ?? STANDARD.get(name) ?? SPHINX.get(`py:${name}`);
}

export function isSphinxDirective(name: string): boolean {
  return !STANDARD.has(name) && builtInDirective(name) !== undefined;
}

/** docutils and Sphinx both have a `class`. With no other sign of Sphinx, only a Python name makes it Sphinx's. */
function namesStyleClasses({ project }: DocumentState, { block }: DirectiveSource): boolean {
  return !project.usesSphinx && !/^[A-Z]|[(.]/.test(block.lines[0]?.text ?? '');
}

/** The project's own directives come before the built-in ones. */
export function findDirective(document: DocumentState, source: DirectiveSource): Directive | undefined {
  const name = source.name.toLowerCase();
  const declared = document.project.directives.get(name);
  if (declared) return declaredDirective(declared, builtInDirective);
  if (name === 'class' && namesStyleClasses(document, source)) return classDirective;
  return builtInDirective(name, document.scope.domain);
}
