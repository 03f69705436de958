import type { Catalogue } from './kind.ts';

export const CHECKS_DIAGNOSTICS = {
  'check-invalid': {
    severity: 'error',
    cause: 'wrong',
    meaning: 'A block that is meant to be checked is malformed, or its fence has an unknown attribute.',
  },
  'check-unbound': {
    severity: 'error',
    cause: 'wrong',
    meaning: 'An addition, an item of `examples.yaml` or an erratum names something that the manual does not have.',
  },
  'citation-outdated': {
    severity: 'error',
    cause: 'wrong',
    meaning: 'A sentence that `read` in `claims.yaml` names has changed, or `accept` finds no new wording of one.',
  },
  'set-aside-outdated': {
    severity: 'warning',
    cause: 'wrong',
    meaning: 'A sentence that was set aside has changed or is gone. Its new wording counts as unchecked.',
  },
  'setting-unused': {
    severity: 'warning',
    cause: 'wrong',
    meaning: 'An attribute of a fence or a key of `examples.yaml` has no effect on its block, or looks misspelt.',
  },
  'expectation-unused': {
    severity: 'error',
    cause: 'wrong',
    meaning: 'An item of `examples.yaml` says what a block should do, and nothing compares that.',
  },
  'prompt-missing': {
    severity: 'warning',
    cause: 'wrong',
    meaning: 'A `console` block does not start with a prompt and a command, so it is not checked.',
  },
  'nothing-verified': {
    severity: 'error',
    cause: 'wrong',
    meaning: 'With `--strict`, no check of a manual was verified.',
  },
  'shell-unusable': {
    severity: 'error',
    cause: 'unsupported',
    meaning: 'The shell under test was not found, or could not run a one-line script.',
  },
  'sandbox-unavailable': {
    severity: 'warning',
    cause: 'unsupported',
    meaning: "No sandbox works here, so only the checks that the project's own files vouch for were run.",
  },
  'sandbox-failed': {
    severity: 'error',
    cause: 'unsupported',
    meaning: 'The sandbox that `TRUEMAN_SANDBOX` asks for does not work, or a scratch folder could not be made.',
  },
  'update-refused': {
    severity: 'warning',
    cause: 'unsupported',
    meaning: '`--update` left a failed example as it was, for the reason given.',
  },
} as const satisfies Catalogue;
