import type { Inline } from '../../../tree/nodes.ts';
import { declaringAnchor, styled, text } from '../../sphinx/nodes.ts';
import { isUnlisted, objectDirective, type ParsedSignature } from './description.ts';
import { boundedName, type Call, type Directive, type Directives } from './directive.ts';
import { ANY, each } from './options.ts';

const SHOWN_OPTIONS = Object.entries({ type: ': ', default: ' = ' });

/** `name` takes the start of a signature. Parentheses in it, as in `h(elp)`, mark what may be left out. */
export function namedObject(objectType: string, name = /^\S+/): Directive {
  return objectDirective({
    domain: 'std',
    objectType,
    options: each('type default', ANY),
    parse(source, { options }) {
      const written = name.exec(source)?.[0] ?? source;
      const values = SHOWN_OPTIONS.map(([option, joint]) => (options.get(option) ? joint + options.get(option) : ''));
      const rest = source.slice(written.length) + values.join('').replaceAll('``', '');
      const children: Inline[] = rest ? [styled('declared', written), text(rest)] : [styled('declared', written)];
      return { name: written.replace(/[()]/g, ''), children };
    },
    idOf: (signature, { document }) => document.ids.forObject(objectType, signature.name),
  });
}

/** Sphinx puts `arg` before a name that is no option. */
function optionId({ document }: Call, name: string): string {
  return document.ids.forObject('cmdoption', name.replace(/(^| )(?=[^-/ ][^ ]*$)/, '$1arg-'));
}

/** `-o FILE, --output=FILE`. The first name is the signature's, and an anchor declares each of the others. */
function parseOptions(source: string, call: Call): ParsedSignature | undefined {
  const { program } = call.document.scope;
  const names = new Set<string>();
  const children: Inline[] = [];
  for (const [index, part] of source.split(', ').entries()) {
    const isOption = index === 0 || /^[-+/]/.test(part);
    const written = isOption ? /^[^\s=[]+/.exec(part)?.[0] : undefined;
    if (index > 0) children.push(text(', '));
    if (written !== undefined) {
      const name = program ? `${program} ${written}` : written;
      const isFurther = names.size > 0 && !names.has(name) && !isUnlisted(call);
      if (isFurther) children.push(declaringAnchor('std-cmdoption', name, optionId(call, name)));
      names.add(name);
      children.push(styled('declared', written));
    }
    if (part !== written) children.push(text(part.slice(written?.length ?? 0)));
  }
  const [name] = names;
  return name === undefined ? undefined : { name, children };
}

const option = objectDirective({
  domain: 'std',
  objectType: 'cmdoption',
  parse: parseOptions,
  idOf: ({ name }, call) => optionId(call, name),
});

export const describe: Directive = objectDirective({});

export const STANDARD_DOMAIN_DIRECTIVES: Directives = {
  option,
  cmdoption: option,
  program: {
    argument: 'required',
    run({ document, argument }) {
      document.scope.program = argument === 'None' ? undefined : boundedName(argument).replace(/\s+/g, '-');
    },
  },
  envvar: namedObject('envvar', /^.+/),
  confval: namedObject('confval', /^.+/),
  describe,
  object: describe,
};
