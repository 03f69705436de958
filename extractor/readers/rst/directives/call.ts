import { fieldMarker } from '../blocks/starts.ts';
import { Cursor, joinLines, type Line, type Region, regionText, withoutBlankEnds } from '../lines.ts';
import type { DocumentState, Frame } from '../state.ts';
import { type Call, type Directive, DirectiveFault, type DirectiveSource } from './directive.ts';
import type { OptionForms } from './options.ts';

const NO_OPTIONS: ReadonlyMap<string, string> = new Map();

function faultOf(name: string, value: string, forms: OptionForms): string | undefined {
  const form = Object.hasOwn(forms, name) ? forms[name] : undefined;
  if (!form) return `there is no option :${name}:`;
  return form.accepts(value) ? undefined : `:${name}: must be ${form.wanted}`;
}

function readOptions(document: DocumentState, name: string, region: Region, forms: OptionForms): Map<string, string> {
  const options = new Map<string, string>();
  const cursor = new Cursor(region);
  for (let line = cursor.peek(); line; line = cursor.peek()) {
    const marker = fieldMarker(line.text);
    if (!marker) throw new DirectiveFault('a blank line must follow the options');
    const option = marker.name.toLowerCase();
    const value = regionText(cursor.takeHanging(marker.length)).trim();
    const fault = options.has(option) ? `:${option}: is given twice` : faultOf(option, value, forms);
    if (fault === undefined) options.set(option, value);
    // Sphinx's extensions and its later versions add options, and the directive is still good without them.
    else if (document.project.usesSphinx) document.report('rst-directive', `${name}: ${fault}`, line);
    else throw new DirectiveFault(fault);
  }
  return options;
}

/** The lines before the first blank one hold the argument and then the options, if the directive takes those. */
function partsOf(block: Region, directive: Directive): { head: Line[]; fields: Line[]; rest: Line[] } {
  const lines = block.lines[0]?.text ? block.lines : block.lines.slice(1);
  if (!directive.argument && !directive.options) return { head: [], fields: [], rest: lines };
  const blank = lines.findIndex((line) => line.text === '');
  const opening = blank < 0 ? lines : lines.slice(0, blank);
  const field = directive.options
    ? opening.findIndex((line) => line.indent <= block.margin && fieldMarker(line.text))
    : -1;
  const head = field < 0 ? opening : opening.slice(0, field);
  const fields = opening.slice(head.length);
  const rest = lines.slice(opening.length);
  return directive.argument ? { head, fields, rest } : { head: [], fields, rest: head.concat(rest) };
}

export function callOf({ document, holder, out, cursor }: Frame, source: DirectiveSource, directive: Directive): Call {
  const { line, block } = source;
  const { margin } = block;
  const name = source.name.toLowerCase();
  const { head, fields, rest } = partsOf(block, directive);
  const options =
    fields.length > 0 ? readOptions(document, name, { lines: fields, margin }, directive.options ?? {}) : NO_OPTIONS;
  const content = { lines: withoutBlankEnds(rest), margin };
  if (directive.argument === 'required' && head.length === 0) throw new DirectiveFault('an argument must follow "::"');
  if (directive.content === 'required' && content.lines.length === 0) throw new DirectiveFault('content is missing');
  if (!directive.content && content.lines.length > 0) throw new DirectiveFault('it takes no content');
  const position = cursor.positionFrom(line);
  return {
    document,
    holder,
    out,
    name,
    line,
    position,
    argument: joinLines(head),
    argumentLines: head,
    options,
    content,
  };
}
