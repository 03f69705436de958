export const TEA_TEXINFO = `\\input texinfo
@settitle Tea
@node Top
@top Tea

@menu
* Brewing::
@end menu

@node Brewing
@chapter Brewing

Pour the kettle.

@example
$ echo steeped
steeped
@end example
@bye
`;

export const TEA_MARKDOWN = '# Tea\n\nPour the kettle.\n\n```console\n$ echo steeped\nsteeped\n```\n';

export const TEA_RST = 'Tea\n===\n\nPour the kettle.\n\n.. code-block:: console\n\n   $ echo steeped\n   steeped\n';
