import type { LanguageRegistration } from 'shiki/core';

const ESCAPE = { name: 'constant.character.escape.inputrc', match: String.raw`\\(?:[CM]-|x\h{1,2}|[0-7]{1,3}|.)` };

/** The file of settings and key bindings that Readline reads. */
export const INPUTRC_GRAMMAR: LanguageRegistration = {
  name: 'inputrc',
  scopeName: 'source.inputrc',
  repository: {},
  patterns: [
    { name: 'comment.line.number-sign.inputrc', match: String.raw`^\s*#.*` },
    {
      match: String.raw`(?i)^\s*(\$(?:if|else|endif|include))\b(.*)`,
      captures: { 1: { name: 'keyword.control.inputrc' }, 2: { name: 'string.unquoted.inputrc' } },
    },
    {
      match: String.raw`(?i)^\s*(set)\s+(\S+)(?:\s+(?:(on|off|-?\d+)\s*$|(.*)))?`,
      captures: {
        1: { name: 'keyword.other.inputrc' },
        2: { name: 'variable.other.inputrc' },
        3: { name: 'constant.language.inputrc' },
        4: { name: 'string.unquoted.inputrc' },
      },
    },
    { name: 'string.quoted.double.inputrc', begin: '"', end: '"|$', patterns: [ESCAPE] },
    { name: 'string.quoted.single.inputrc', begin: "'", end: "'|$", patterns: [ESCAPE] },
    { match: String.raw`^\s*([^\s:"']+)(?=\s*:)`, captures: { 1: { name: 'constant.character.key.inputrc' } } },
    { match: String.raw`:\s*([A-Za-z][\w-]*)`, captures: { 1: { name: 'entity.name.function.inputrc' } } },
  ],
};
