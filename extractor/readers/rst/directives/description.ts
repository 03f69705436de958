import type { Declaration, Inline, Signature } from '../../../tree/nodes.ts';
import { text } from '../../sphinx/nodes.ts';
import { type Line, positionOf } from '../lines.ts';
import type { RstScope } from '../state.ts';
import { addBlock, boundedName, type Call, type Directive } from './directive.ts';
import { groupInfoFields } from './info-fields.ts';
import { each, FLAG, type OptionForms } from './options.ts';

export interface ParsedSignature {
  name: string;
  children: Inline[];
  /** What changes for the names inside the description. */
  inner?: Partial<RstScope>;
}

interface ObjectKind {
  domain?: string;
  objectType?: string;
  options?: OptionForms;
  /** Absent when the signatures are only text. */
  parse?: (source: string, call: Call) => ParsedSignature | undefined;
  idOf?: (signature: ParsedSignature, call: Call) => string | undefined;
}

const UNLISTING = ['noindex', 'no-index'];

const OPTIONS = each(
  `${UNLISTING.join(' ')} noindexentry no-index-entry nocontentsentry no-contents-entry single-line-parameter-list`,
  FLAG,
);

export function isUnlisted({ options }: Call): boolean {
  return UNLISTING.some((name) => options.has(name));
}

/** One a line, but a backslash at the end of a line joins it to the next. */
function signatureLines({ argumentLines }: Call): Line[] {
  const joined: Line[] = [];
  let isContinued = false;
  for (const line of argumentLines) {
    const open = isContinued ? joined.at(-1) : undefined;
    isContinued = line.text.endsWith('\\');
    // Authors escape asterisks to please their editors.
    const source = (isContinued ? line.text.slice(0, -1) : line.text).replaceAll('\\*', '*');
    if (open) open.text += source;
    else joined.push({ text: source, indent: line.indent, number: line.number, file: line.file });
  }
  return joined;
}

function describe(kind: ObjectKind, call: Call): void {
  const { document, content } = call;
  const { domain, objectType, parse, idOf } = kind;
  const names = new Set<string>();
  let inner: ParsedSignature['inner'];
  const signatures = signatureLines(call).map((line): Signature => {
    const parsed = parse?.(line.text, call);
    const position = positionOf(line);
    if (!parsed) {
      // `SO_*` and `set <= other` are a common way to describe Python.
      if (parse && domain !== 'py' && !isUnlisted(call))
        document.report('rst-signature', `no name is found in "${line.text}"`, line);
      return { type: 'signature', name: '', children: [text(line.text)], position };
    }
    const id = isUnlisted(call) || names.has(parsed.name) ? undefined : idOf?.(parsed, call);
    names.add(boundedName(parsed.name));
    inner = parsed.inner;
    return { type: 'signature', name: parsed.name, id, children: parsed.children, position };
  });

  const outer = document.scope;
  document.scope = { ...outer, ...inner };
  const children = document.blocks(content, 'description');
  if (domain === 'py' || domain === 'c') groupInfoFields(document, children, domain);
  // As in Sphinx, a `module` or `program` inside a description lasts beyond it.
  if (!call.options.has('module')) outer.module = document.scope.module;
  outer.program = document.scope.program;
  document.scope = outer;

  const node: Declaration = {
    type: 'declaration',
    domain,
    objectType,
    children: [...signatures, { type: 'description', children }],
  };
  if (isUnlisted(call) || names.size === 0) node.unlisted = true;
  addBlock(call, node);
}

/** A directive that describes things of one kind: their signatures, then one body. */
export function objectDirective(kind: ObjectKind): Directive {
  return {
    argument: 'required',
    options: { ...OPTIONS, ...kind.options },
    content: 'optional',
    run: (call) => describe(kind, call),
  };
}
