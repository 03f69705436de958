import type { Inline } from '../../../tree/nodes.ts';
import type { Role } from '../inline/role.ts';
import { findRole } from '../inline/roles.ts';
import { styleRole } from '../inline/standard-roles.ts';
import { regionText } from '../lines.ts';
import { addClasses, asTyped, classNames, foldName, SIMPLE_NAME } from '../names.ts';
import { addBlock, type Call, type Directive, DirectiveFault, type Directives, hasContent } from './directive.ts';
import { CLASSES, TEXT } from './options.ts';
import { rawNode } from './raw.ts';

const ROLE_DEFINITION = new RegExp(String.raw`^(${SIMPLE_NAME}) *(?:\( *(${SIMPLE_NAME}) *\))?$`, 'u');

export const classDirective: Directive = {
  argument: 'required',
  content: 'optional',
  run(call) {
    const { document, argument, content, out } = call;
    const classes = classNames(argument);
    if (!classes) throw new DirectiveFault('the argument must be class names');
    if (!hasContent(call)) document.pendingClasses = classes;
    for (const block of document.blocks(content)) {
      addClasses(block, classes);
      out.push(block);
    }
  },
};

function baseRole({ document, options, line }: Call, name: string | undefined): Role {
  const format = options.get('format');
  if (format !== undefined && name !== 'raw') throw new DirectiveFault(':format: is only for a role made from raw');
  if (format !== undefined) return ({ marked, position }) => rawNode(document, format, asTyped(marked), position);
  if (name === 'raw') document.report('rst-directive', 'role: a role made from raw needs a :format:', line);
  const role = name === undefined ? styleRole('plain') : findRole(document, name === 'raw' ? 'code' : name);
  if (!role) throw new DirectiveFault(`there is no role "${name}"`);
  return role;
}

const role: Directive = {
  argument: 'required',
  options: { class: CLASSES, format: TEXT, language: TEXT },
  run(call) {
    const { document, argument, options } = call;
    const [, name, baseName] = ROLE_DEFINITION.exec(argument.toLowerCase()) ?? [];
    const classes = classNames(options.get('class') ?? name ?? '');
    if (!name || !classes) throw new DirectiveFault('the argument must be a name, or name(base role)');
    const defined = baseName === undefined ? undefined : document.roles.get(baseName);
    // A role made from another of the document's takes that one's base, so that no chain of calls grows.
    const base = defined?.base ?? baseRole(call, baseName);
    const apply: Role = (roleCall) => {
      const nodes: Inline[] = [base(roleCall)].flat();
      for (const node of nodes) addClasses(node, classes);
      return nodes;
    };
    document.roles.set(name, { base, apply });
  },
};

/** Kept in the tree, and never shown. */
export const unshown: Directive = {
  content: 'optional',
  run: (call) => addBlock(call, { type: 'comment', value: regionText(call.content) }),
};

export const SETTINGS: Directives = {
  class: classDirective,
  role,
  'default-role': {
    argument: 'optional',
    run({ document, argument }) {
      if (argument && !findRole(document, argument.toLowerCase()))
        throw new DirectiveFault(`there is no role "${argument}"`);
      document.defaultRole = argument || undefined;
    },
  },
  title: {
    argument: 'required',
    run({ document, argument }) {
      document.meta.title = foldName(argument);
    },
  },
  meta: { ...unshown, content: 'required' },
};

export const SPHINX_SETTINGS: Directives = {
  'rst-class': classDirective,
  cssclass: classDirective,
  'default-domain': {
    argument: 'required',
    run({ document, argument }) {
      document.scope.domain = argument.toLowerCase();
    },
  },
  // Sphinx shows authors only when `conf.py` asks for them.
  sectionauthor: unshown,
  moduleauthor: unshown,
  codeauthor: unshown,
  tabularcolumns: unshown,
};
