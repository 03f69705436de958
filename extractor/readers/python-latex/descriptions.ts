import type { Declaration, Inline, Signature } from '../../tree/nodes.ts';
import { styled, text } from '../sphinx/nodes.ts';
import { pythonSignature, qualify } from '../sphinx/python.ts';
import type { Handler, TexCall, TexTable } from './call.ts';
import { blocksOf, type Item, isMark } from './flow.ts';

interface Head {
  name: string;
  children: Inline[];
  /** The class that the description speaks of. */
  owner?: string;
}

interface TexForm {
  domain: 'py' | 'c' | 'std';
  objectType: string;
  /** Takes the arguments. */
  head(call: TexCall): Head;
}

function pythonForm(objectType: string, hasParameters: boolean): TexForm {
  const isMember = objectType === 'method' || objectType === 'attribute';
  const isClass = objectType === 'class' || objectType === 'exception';
  const head = (call: TexCall): Head => {
    const { scope, enclosingClass } = call.document;
    const owner = isMember ? call.optionalString() || scope.parent : undefined;
    const written = call.string();
    const path = written.includes('.') ? written : qualify(owner, written);
    const source = hasParameters ? `${path}(${call.string()})` : path;
    const parent = owner === enclosingClass ? owner : undefined;
    const signature = pythonSignature(
      source,
      objectType,
      { module: scope.module, parent },
      isClass ? `${objectType} ` : '',
    );
    // Some pages describe a command or an expression in this way.
    if (!signature) return { name: written, children: [styled('declared', source)], owner };
    return { name: signature.name, children: signature.children, owner: isClass ? written : owner };
  };
  return { domain: 'py', objectType, head };
}

function cHead(type: string, name: string, rest = '', container?: string): Head {
  const before = type === '' || type.endsWith(' *') ? type : `${type} `;
  const ownName = /^\**(\w+)/.exec(name.replace(/^(?:struct|union|enum) /, ''))?.[1] ?? name;
  return { name: qualify(container, ownName), children: [text(before), styled('declared', name), text(rest)] };
}

function cForm(objectType: string, head: TexForm['head']): TexForm {
  return { domain: 'c', objectType, head };
}

/** By the name before `desc` or `line`. */
const FORMS: Record<string, TexForm> = {
  func: pythonForm('function', true),
  method: pythonForm('method', true),
  member: pythonForm('attribute', false),
  data: pythonForm('data', false),
  class: pythonForm('class', true),
  exc: pythonForm('exception', false),
  excclass: pythonForm('exception', true),
  cfunc: cForm('function', (call) => {
    const result = call.optionalString('prose');
    return cHead(call.string(), call.string(), `(${call.string()})${result ? ` /* ${result} */` : ''}`);
  }),
  cvar: cForm('member', (call) => cHead(call.string(), call.string())),
  cmember: cForm('member', (call) => {
    const container = call.string();
    return cHead(call.string(), call.string(), '', container);
  }),
  ctype: cForm('type', (call) => {
    const listedAs = call.optionalString();
    const head = cHead('', call.string());
    return { ...head, name: listedAs ?? head.name };
  }),
  csimplemacro: cForm('macro', (call) => cHead('', call.string())),
  opcode: {
    domain: 'std',
    objectType: 'opcode',
    head(call) {
      const [name, operand] = [call.string(), call.string()];
      return {
        name,
        children: [styled('declared', name), ...(operand ? [text(' '), styled('variable', operand)] : [])],
      };
    },
  },
};

function named(suffix: string): Array<[string, TexForm]> {
  return Object.entries(FORMS).flatMap(
    ([stem, form]): Array<[string, TexForm]> => [
      [`${stem}${suffix}`, form],
      [`${stem}${suffix}ni`, form],
    ],
  );
}

const LINES = new Map(named('line'));

function isLine(name: string): boolean {
  return LINES.has(name);
}

function declare(call: TexCall, { domain, objectType, head }: TexForm): { declaration: Declaration; owner?: string } {
  const { document, position } = call;
  const { name, children, owner } = head(call);
  const unlisted = call.name.endsWith('ni') || undefined;
  const signature: Signature = { type: 'signature', name, children, position };
  if (!unlisted) {
    signature.id = document.ids.forObject(domain === 'std' ? objectType : '', domain === 'c' ? `c.${name}` : name);
  }
  return { owner, declaration: { type: 'declaration', domain, objectType, unlisted, children: [signature], position } };
}

/** `\funcline` and its like add a signature above the text, and start another description after it. */
function describe(call: TexCall, first: Declaration): Item[] {
  const declarations = [first];
  let current = first;
  let body = blocksOf(call.until(isLine));
  let isEmpty = body.every(isMark);
  for (const line of call.parts(isLine)) {
    const { declaration } = declare(line, LINES.get(line.name) as TexForm);
    const isAlike = declaration.objectType === current.objectType && (declaration.unlisted || !current.unlisted);
    if (isEmpty && isAlike) current.children.push(...declaration.children);
    else {
      current.children.push({ type: 'description', children: body });
      declarations.push(declaration);
      current = declaration;
      body = [];
    }
    const more = blocksOf(call.until(isLine));
    isEmpty = more.every(isMark);
    for (const block of more) body.push(block);
  }
  current.children.push({ type: 'description', children: body });
  return declarations;
}

/** A class stays the current one after its description, for the methods that follow it. */
function description(form: TexForm): Handler {
  return (call) => {
    const { document } = call;
    const { declaration, owner } = declare(call, form);
    const { scope, enclosingClass } = document;
    const isClass = form.objectType === 'class' || form.objectType === 'exception';
    document.scope = { ...scope, parent: owner ?? scope.parent };
    if (isClass) document.enclosingClass = owner;
    const items = describe(call, declaration);
    document.enclosingClass = enclosingClass;
    if (!isClass || call.name === 'excdesc') document.scope = scope;
    return items;
  };
}

export const DESCRIPTIONS: TexTable = {
  ...Object.fromEntries(named('desc').map(([name, form]) => [name, description(form)])),
  'classdesc*': description(pythonForm('class', false)),
};

/** For a line that stands outside any description. */
export const LINE_MACROS: TexTable = Object.fromEntries(
  [...LINES].map(([name, form]): [string, Handler] => [
    name,
    (call) => {
      const { declaration } = declare(call, form);
      declaration.children.push({ type: 'description', children: [] });
      return declaration;
    },
  ]),
);
