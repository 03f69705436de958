import type { Raw } from '../../../tree/nodes.ts';
import type { Position } from '../../../tree/position.ts';
import { referenceName } from '../names.ts';
import type { DocumentState } from '../state.ts';
import { addBlock, type Call, type Directive, DirectiveFault } from './directive.ts';
import { contentOrFile, FILE_OPTIONS } from './files.ts';
import { CLASSES } from './options.ts';

export function rawNode({ project }: DocumentState, formats: string, value: string, position: Position): Raw {
  const format = referenceName(formats);
  project.reportOnce('rst-raw', `raw ${format} is only for output in that format`, position);
  return { type: 'raw', format, value, position };
}

function rawOf(call: Call): Raw | undefined {
  const value = contentOrFile(call)?.text;
  return value === undefined ? undefined : rawNode(call.document, call.argument, value, call.position);
}

export const raw: Directive = {
  argument: 'required',
  options: { ...FILE_OPTIONS, class: CLASSES },
  content: 'optional',
  run(call) {
    const node = rawOf(call);
    if (node) addBlock(call, node);
  },
  substitute(call) {
    const node = rawOf(call);
    if (!node) throw new DirectiveFault('its file cannot be read');
    return { content: [node] };
  },
};
