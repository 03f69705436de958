import type { DirectiveConfig } from '../../../config/rst.ts';
import { takeWords } from '../lines.ts';
import { addBlock, type Directive } from './directive.ts';
import { unshown } from './settings.ts';
import { namedObject } from './standard-domain.ts';

const PLACEHOLDER = /\{([1-9])\}/g;

export function withPrefix(directive: Directive, prefix: string | undefined): Directive {
  const { run } = directive;
  return { ...directive, run: run && ((call) => run({ ...call, prefix })) };
}

function note(template: string, wordCount: number | undefined, kind: string | undefined): Directive {
  const count = wordCount ?? Math.max(0, ...[...template.matchAll(PLACEHOLDER)].map((match) => Number(match[1])));
  return {
    content: 'optional',
    run(call) {
      const { document, content, line, name } = call;
      const { words, rest } = takeWords(content, count);
      const title = template.replace(PLACEHOLDER, (_, number: string) => words[Number(number) - 1] ?? '');
      const node = { kind: kind ?? name, title: document.inline(title.trim(), line), children: document.blocks(rest) };
      addBlock(call, { type: 'admonition', ...node });
    },
  };
}

/** A directive that `manual.yaml` declares. Nothing, if it is like one that does not exist. */
export function declaredDirective(
  config: DirectiveConfig,
  builtIn: (name: string) => Directive | undefined,
): Directive | undefined {
  if ('hidden' in config) return unshown;
  if ('object' in config) return namedObject(config.object);
  if ('title' in config) return note(config.title, config.words, config.kind);
  const model = builtIn(config.like.toLowerCase());
  return model && withPrefix(model, config.prefix);
}
