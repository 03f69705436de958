import { qualify } from '../../readers/sphinx/python.ts';
import type { Reference } from '../../tree/nodes.ts';
import type { NamedObject, ObjectTable } from './table.ts';

export type Query = Pick<Reference, 'role' | 'target' | 'scope'>;

/** The types that each role is for. Any other role is for them all. */
const PYTHON_TYPES = new Map(
  Object.entries({
    func: 'function',
    deco: 'function method class',
    data: 'data',
    class: 'class exception type',
    exc: 'exception class',
    meth: 'method classmethod staticmethod property',
    attr: 'attribute property method',
    type: 'type class',
    mod: 'module',
  }).map(([role, types]) => [role, types.split(' ').map((type) => `py:${type}`)]),
);

/** Other names that inventories use for the type of a standard role. */
const STANDARD_TYPES = new Map([
  ['option', ['std:cmdoption', 'std:option']],
  ['keyword', ['std:label']],
  ['ref', ['std:label']],
]);

/** A plain name is sought from the outermost scope in, and one with a leading dot from the innermost out. */
function python(table: ObjectTable, role: string, { target, scope }: Query, isOwn: boolean): NamedObject | undefined {
  const { module, parent } = scope ?? {};
  const name = target.replace(/^\.|\(\)$/g, '');
  const types = PYTHON_TYPES.get(role);
  const [inModule, inClass] = [qualify(module, name), qualify(module, parent, name)];
  if (target.startsWith('.') || role === 'any') {
    return table.find('py', [inClass, inModule, name], types) ?? (isOwn ? table.endingWith(name, types) : undefined);
  }
  if (role === 'mod') return table.find('py', [name], types) ?? (isOwn ? table.find('py', [name]) : undefined);
  // Within a manual the role need not agree with the type. A like name in another project is less to be trusted.
  return table.find('py', [name, qualify(parent, name), inModule, inClass], isOwn ? undefined : types);
}

/** From the enclosing declaration outwards, whatever the role. */
function c(table: ObjectTable, { target, scope }: Query): NamedObject | undefined {
  if (target.startsWith('.')) return table.find('c', [target.slice(1)]);
  const path = scope?.parent?.split('.') ?? [];
  const nested = path.map((_, dropped) => qualify(...path.slice(0, path.length - dropped), target));
  return table.find('c', [...nested, target]);
}

/** `-x`, `-x=value` and `-x value` of the current program, or `program sub-command -x`. */
function optionNames({ target, scope }: Query): string[] {
  const stem = (option: string): string => option.replace(/(?<=.)(?:\[?=| ).*/, '');
  const words = target.split(' ', 8);
  const withProgram = words.slice(1).map((word, index) => qualify(words.slice(0, index + 1).join('-'), stem(word)));
  return [qualify(scope?.parent, target), qualify(scope?.parent, stem(target)), ...withProgram];
}

function standard(table: ObjectTable, role: string, query: Query): NamedObject | undefined {
  const { target } = query;
  if (role === 'term') return table.term(target);
  const types = STANDARD_TYPES.get(role) ?? [`std:${role}`];
  if (role === 'option') return table.find('std', optionNames(query), types);
  return table.find('std', [types.includes('std:label') ? target.toLowerCase() : target], types);
}

function any(table: ObjectTable, query: Query, isOwn: boolean): NamedObject | undefined {
  const unscoped = { target: query.target.replace(/\(\)$/, '') };
  return (
    standard(table, 'ref', unscoped) ??
    standard(table, 'option', unscoped) ??
    table.find('std', [unscoped.target]) ??
    table.term(unscoped.target) ??
    python(table, 'any', query, isOwn) ??
    c(table, unscoped)
  );
}

/** Follows Sphinx's search order for the role. `isOwn` tells the table of the manual that the reference stands in. */
export function findObject(table: ObjectTable, query: Query, isOwn: boolean): NamedObject | undefined {
  const [domain = '', role = ''] = (query.role ?? '').split(':');
  if (domain === 'py') return python(table, role, query, isOwn);
  if (domain === 'c') return c(table, query);
  if (role === 'any') return any(table, query, isOwn);
  return domain === 'std' ? standard(table, role, query) : table.find(domain, [query.target]);
}
