import { cSignature } from '../../sphinx/c.ts';
import { qualify } from '../../sphinx/python.ts';
import { objectDirective } from './description.ts';
import { boundedName, type Directive, DirectiveFault, type Directives } from './directive.ts';

function cObject(objectType: string): Directive {
  return objectDirective({
    domain: 'c',
    objectType,
    parse(source, { document }) {
      const signature = cSignature(source, objectType);
      const name = qualify(document.scope.cParent, signature?.name);
      return signature && { name, children: signature.children, inner: { cParent: name } };
    },
    idOf: ({ name }, { document }) => (document.ids.claim(`c.${name}`) ? `c.${name}` : undefined),
  });
}

const TYPES = ['function', 'macro', 'member', 'type', 'struct', 'union', 'enum', 'enumerator'];

export const C_DIRECTIVES: Directives = {
  ...Object.fromEntries(TYPES.map((type) => [`c:${type}`, cObject(type)])),
  'c:var': cObject('member'),
  // Before Sphinx had domains.
  ...Object.fromEntries(['function', 'macro', 'member', 'type'].map((type) => [`c${type}`, cObject(type)])),
  cvar: cObject('member'),
  'c:namespace': {
    argument: 'required',
    run({ document, argument }) {
      document.scope.cParent = argument === 'NULL' || argument === '0' ? undefined : boundedName(argument);
      document.outerNamespaces.length = 0;
    },
  },
  'c:namespace-push': {
    argument: 'required',
    run({ document, argument }) {
      const inner = boundedName(qualify(document.scope.cParent, argument));
      document.outerNamespaces.push(document.scope.cParent);
      document.scope.cParent = inner;
    },
  },
  'c:namespace-pop': {
    run({ document }) {
      if (document.outerNamespaces.length === 0) throw new DirectiveFault('no namespace was pushed');
      document.scope.cParent = document.outerNamespaces.pop();
    },
  },
};
