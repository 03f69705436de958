import { stringify } from 'yaml';

export const TEA = `@node Top
@top Tea

@table @code
@item brew
@example
brew [-s] [--cups=@var{count}]
@end example
Makes tea. The default is @samp{green}.

@item pour @var{cup}
Pours. The default is @samp{slowly}.

@table @code
@item -m
With milk. The default is @samp{none}.
@end table

@item stir (C-s or M-s)
Stirs. It is also called @code{swirl}, and takes @code{-f}.
@end table

Nothing here describes @code{spill}.
`;

const ENTRIES = [{ kind: 'command' }, { kind: 'option', within: 'command', name: '{parent} {0}' }];

/** A small manual with this `claims.yaml`. */
export function teaWith(claims: object, manual: object = {}) {
  return {
    'manual.yaml': stringify({ name: 'tea', source: 'tea.texi', entries: ENTRIES, ...manual }),
    'tea.texi': TEA,
    'claims.yaml': stringify(claims),
  };
}

/** One rule about every command. */
export function rule(keys: object) {
  return { claims: { rule: { entries: 'command', says: '{name}', ...keys } } };
}
