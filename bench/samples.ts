const PROSE = 'Water that has just boiled scalds green leaves, so let it stand until the steam thins.';

function sections(count: number, section: (n: number) => string): string {
  return Array.from({ length: count }, (_, n) => section(n)).join('\n');
}

/** A manual of `count` sections, each with prose, a list, an example, a definition and a reference. */
export const SAMPLES = {
  texi: (count: number): string =>
    `@settitle Tea\n@node Top\n@top Tea\n\n${sections(
      count,
      (n) => `@node Pot ${n}
@${n % 20 ? 'section' : 'chapter'} Pot ${n}
@cindex pot ${n}

${PROSE} Call @code{pour_${n}} with @var{cups} (@pxref{Pot ${n >> 1}}). ${PROSE}

@table @code
@item --cups-${n}
${PROSE}
@end table

@example
pour --cups ${n}
@end example

@deftypefun int pour_${n} (int @var{cups})
${PROSE}
@end deftypefun
`,
    )}\n@node Index\n@unnumbered Index\n@printindex cp\n`,

  rst: (count: number): string =>
    sections(
      count,
      (n) => `.. _pot-${n}:

Pot ${n}
==========

${PROSE} Call :func:\`pour_${n}\` with *cups* (see :ref:\`pot-${n >> 1}\`). ${PROSE}

* ${PROSE}

::

   pour(${n})

.. function:: pour_${n}(cups)

   ${PROSE}
`,
    ),

  md: (count: number): string =>
    sections(
      count,
      (n) => `# Pot ${n}

${PROSE} Call \`pour_${n}\` with *cups* (see [that](#pot-${n >> 1})). ${PROSE}

- ${PROSE}

\`\`\`sh
pour --cups ${n}
\`\`\`
`,
    ),

  tex: (count: number): string =>
    sections(
      count,
      (n) => `\\section{Pot ${n}}

${PROSE} Call \\function{pour_${n}} with \\var{cups}. ${PROSE}

\\begin{funcdesc}{pour_${n}}{cups\\optional{, milk}}
${PROSE}
\\end{funcdesc}
`,
    ),
};
