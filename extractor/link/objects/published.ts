import { lineOf } from '../../tree/text.ts';
import type { Entry, Manual } from '../manual.ts';
import { hasSphinxNames, type Targets } from '../targets.ts';
import type { NamedObject } from './table.ts';

const DOMAIN_KIND = /^(py|c|cpp|js|rst|std)-(.+)/;

/** Texinfo's categories are free text ("Library Function", "Variable"). The first pattern that fits one gives its type. */
const CATEGORY_TYPES: Record<string, Array<[RegExp, string]>> = {
  c: [
    [/macro|constant/, 'macro'],
    [/function|method|call/, 'function'],
    [/struct/, 'struct'],
    [/union/, 'union'],
    [/enumerator/, 'enumerator'],
    [/enum/, 'enum'],
    [/type/, 'type'],
    [/./, 'member'],
  ],
  py: [
    [/method/, 'method'],
    [/function/, 'function'],
    [/attribute|instance-variable/, 'attribute'],
    [/exception/, 'exception'],
    [/class/, 'class'],
    [/module/, 'module'],
    [/./, 'data'],
  ],
};

const OPTION = /^(?:(\S+) )?([-+]\S+)$/;
const ENVIRONMENT_VARIABLE = /^[A-Z_][A-Z0-9_]*$/;

/** A kind of the manual's own is a type that only a project that declares it can name, so the entry is a label too. */
function namesOf({ kind, name, anchor, head }: Entry, manual: Manual): Array<[type: string, name: string]> {
  const [, domain, type = kind] = DOMAIN_KIND.exec(kind) ?? [];
  if (kind === 'std-cmdoption') return [['std:cmdoption', name.replace(' ', '.')]];
  if (domain) {
    const categories = hasSphinxNames(manual) ? undefined : CATEGORY_TYPES[domain];
    const words = `${head?.type === 'signature' ? lineOf(head.category ?? []).toLowerCase() : ''} ${type}`;
    return [[`${domain}:${categories?.find(([pattern]) => pattern.test(words))?.[1] ?? type}`, name]];
  }
  const names: Array<[string, string]> = [['std:label', anchor.toLowerCase()]];
  const [, program = manual.name, option] = OPTION.exec(name) ?? [];
  if (option && kind.endsWith('option')) names.push(['std:cmdoption', `${program}.${option}`]);
  if (kind.endsWith('variable') && ENVIRONMENT_VARIABLE.test(name)) names.push(['std:envvar', name]);
  // Older inventories name `cmdoption` so, and there a bare `-r` would pass for any program's.
  return kind === 'option' ? names : [...names, [`std:${kind}`, name]];
}

/** A label has no case, so that of `-n` must not go to `-N`. */
function lowerCaseFirst(entries: readonly Entry[]): Entry[] {
  const hasCapitals = ({ kind, anchor }: Entry): boolean => !DOMAIN_KIND.test(kind) && /[A-Z]/.test(anchor);
  return [...entries.filter((entry) => !hasCapitals(entry)), ...entries.filter(hasCapitals)];
}

/** All that other manuals and other projects can name in a manual. A type and a name are unique together. */
export function objectsOf(manual: Manual, targets: Targets): NamedObject[] {
  const objects = new Map<string, NamedObject>();
  const add = (object: NamedObject): void => {
    const key = `${object.type} ${object.name}`;
    if (!objects.has(key)) objects.set(key, object);
  };
  for (const [name, destination] of targets.labels) add({ type: 'std:label', name, destination });
  for (const entry of lowerCaseFirst(manual.entries)) {
    const destination = { manual: manual.name, page: entry.page, anchor: entry.anchor, title: entry.name };
    for (const [type, name] of namesOf(entry, manual)) add({ type, name, destination });
  }
  for (const { path, title } of manual.pages) {
    add({ type: 'std:doc', name: path, destination: { manual: manual.name, page: path, title } });
  }
  return [...objects.values()];
}
