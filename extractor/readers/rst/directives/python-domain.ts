import { declaringAnchor, text } from '../../sphinx/nodes.ts';
import { pythonSignature } from '../../sphinx/python.ts';
import { isUnlisted, objectDirective, type ParsedSignature } from './description.ts';
import { addBlock, boundedName, type Call, type Directive, type Directives } from './directive.ts';
import { ANY, each, FLAG } from './options.ts';

/** Flags, with the word that each puts before the signature. */
const MODIFIERS = Object.entries({
  final: 'final',
  abstract: 'abstract',
  abstractmethod: 'abstract',
  async: 'async',
  classmethod: 'classmethod',
  staticmethod: 'static',
  property: 'property',
});

/** Options, with what stands between the signature and each one's value. */
const SUFFIXES = Object.entries({ type: ': ', value: ' = ', annotation: ' ' });

const OPTIONS = {
  ...each(`${MODIFIERS.map(([name]) => name).join(' ')} single-line-type-parameter-list`, FLAG),
  ...each('module canonical type value annotation', ANY),
};

function parse(
  source: string,
  { document, options, prefix }: Call,
  objectType: string,
  lead: string,
): ParsedSignature | undefined {
  const module = options.get('module') ?? document.scope.module;
  const words = options.size > 0 ? MODIFIERS.filter(([name]) => options.has(name)).map(([, word]) => `${word} `) : [];
  const before = (prefix ? `${prefix} ` : '') + words.join('') + lead;
  const shownAs = options.has('property') ? 'property' : objectType;
  const signature = pythonSignature(source, shownAs, { module, parent: document.scope.pythonClass }, before);
  if (!signature) return undefined;
  const { name, children, innerParent } = signature;
  for (const [option, joint] of SUFFIXES) if (options.get(option)) children.push(text(joint + options.get(option)));
  return {
    name,
    children,
    inner: options.has('module') ? { module, pythonClass: innerParent } : { pythonClass: innerParent },
  };
}

function pythonObject(objectType: string, lead = ''): Directive {
  return objectDirective({
    domain: 'py',
    objectType,
    options: OPTIONS,
    parse: (source, call) => parse(source, call, objectType, lead),
    idOf: ({ name }, { document }) => document.ids.forObject('', name),
  });
}

const module: Directive = {
  argument: 'required',
  options: { ...each('platform synopsis deprecated', ANY), ...each('noindex no-index no-index-entry', FLAG) },
  content: 'optional',
  run(call) {
    const { document, argument, content, out } = call;
    document.scope.module = boundedName(argument);
    if (!isUnlisted(call))
      addBlock(call, declaringAnchor('py-module', argument, document.ids.forObject('module', argument)));
    document.blocks(content, 'description', out);
  },
};

export const PYTHON_DIRECTIVES: Directives = {
  'py:module': module,
  'py:currentmodule': {
    argument: 'required',
    run({ document, argument }) {
      document.scope.module = argument === 'None' ? undefined : boundedName(argument);
    },
  },
  'py:function': pythonObject('function'),
  'py:decorator': pythonObject('function', '@'),
  'py:data': pythonObject('data'),
  'py:class': pythonObject('class', 'class '),
  'py:exception': pythonObject('exception', 'exception '),
  'py:method': pythonObject('method'),
  'py:classmethod': pythonObject('method', 'classmethod '),
  'py:staticmethod': pythonObject('method', 'static '),
  'py:decoratormethod': pythonObject('method', '@'),
  'py:attribute': pythonObject('attribute'),
  'py:property': pythonObject('property', 'property '),
  'py:type': pythonObject('type', 'type '),
};
