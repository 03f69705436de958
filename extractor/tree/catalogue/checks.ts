import { type Catalogue, error, unsupported, warning } from './kind.ts';

export const CHECKS_DIAGNOSTICS = {
  'check-invalid': error('A block that is meant to be checked is malformed, or its fence has an unknown attribute.'),
  'check-unbound': error(
    'An addition, an item of `examples.yaml` or an erratum names something that the manual does not have.',
  ),
  'citation-outdated': error(
    'A sentence that `read` in `claims.yaml` names has changed, or `accept` finds no new wording of one.',
  ),
  'set-aside-outdated': warning(
    'A sentence that was set aside has changed or is gone. Its new wording counts as unchecked.',
  ),
  'support-failure': error(
    'An addition or erratum does not hold on a version that `trueman support` will not exclude: one that the manual ' +
      'describes, or one between two on which it holds. Mend it, or write its `since` or `until` yourself.',
  ),
  'support-gap': warning(
    'An addition works on an older and a newer version, and fails between them, outside its range.',
  ),
  'setting-unused': warning(
    'An attribute of a fence or a key of `examples.yaml` has no effect on its block, or looks misspelt.',
  ),
  'expectation-unused': error('An item of `examples.yaml` says what a block should do, and nothing compares that.'),
  'prompt-missing': warning('A `console` block does not start with a prompt and a command, so it is not checked.'),
  'nothing-verified': error('With `--strict`, no check of a manual was verified.'),
  'shell-unusable': unsupported('error', 'The shell under test was not found, or could not run a one-line script.'),
  'sandbox-unavailable': unsupported(
    'warning',
    "No sandbox works here, so only the checks that the project's own files vouch for were run.",
  ),
  'sandbox-failed': unsupported(
    'error',
    'The sandbox that `TRUEMAN_SANDBOX` asks for does not work, or a scratch folder could not be made.',
  ),
  'update-refused': unsupported('warning', '`--update` left a failed example as it was, for the reason given.'),
  'claim-list-failed': warning(
    'The script of a list in `claims.yaml` fails, so what the manual omits from that list is not reported.',
  ),
  'claim-rule-unused': warning('A rule in `claims.yaml` finds nothing in the manual, so it checks nothing.'),
} satisfies Catalogue;
