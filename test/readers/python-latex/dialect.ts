const r = String.raw;

/** Each source is one paragraph, and the shape is that of its content. */
export const INLINE_CASES: Array<[source: string, shape: string]> = [
  ["a---b, 1--2, ``c'', `d' and it's", "a—b, 1–2, “c”, ‘d’ and it's"],
  [r`\#\$\%\&\_\{\} a_b a~b`, '#$%&_{} a_b a\u00a0b'],
  ['one % unseen\n  two%\nthree', 'one twothree'],
  [r`\UNIX{} and \POSIX\ or \Cpp, \EOF is`, 'Unix and POSIX or C++, EOFis'],
  [r`L\"owis, Andr\'{e}, \c{c}a, na\"{\i}ve, \ss{} \~{} \^{}`, 'Löwis, André, ça, naïve, ß ~ ^'],
  [r`\code{--a 'b' \e n \^x \~y}`, r`inlineCode(--a 'b' \n ^x ~y)`],
  [r`\code{-}\code{-} \character{\code{-}\code{-}}`, 'inlineCode(--) sample(--)'],
  [r`\code{\var{f}(\var{x})}`, 'code(variable(f)(variable(x)))'],
  [r`\verb|a\b%{| c`, r`inlineCode(a\b%{) c`],
  [r`\file{\~{}/.rc} \kbd{C-a} \dfn{d} \NULL`, 'file(~/.rc) keyboard(C-a) defined(d) inlineCode(NULL)'],
  [r`\program{ls} \programopt{-l} \longprogramopt{all}`, 'command(ls) option(-l) option(--all)'],
  [
    r`\mailheader{To} \manpage{ls}{1} \menuselection{\&File \sub Open}`,
    'emphasis(To:) citation(ls(1)) label(File ‣ Open)',
  ],
  [r`{\bf a \it b} c {\tt --d}`, 'strong(a )italic(b) c inlineCode(--d)'],
  [r`\emph{a \strong{b}}\\ c`, 'emphasis(a strong(b))breakc'],
  [r`\function{os.stat(\var{p})}`, 'reference<py:func os.stat>(code(os.stat(variable(p))))'],
  [r`\refmodule[main]{__main__}`, 'reference<py:mod __main__>(inlineCode(__main__))'],
  [
    r`\cfunction{puts()} \ctype{FILE*}`,
    'reference<c:func puts>(inlineCode(puts())) reference<c:type FILE>(inlineCode(FILE*))',
  ],
  [r`see \ref{far}`, 'see reference<label far>'],
  [r`\url{http://a.example/~b%20c#d} e`, 'link<http://a.example/~b%20c#d> e'],
  [r`\ulink{x}{http://a.example/~b\#c--d}`, 'link<http://a.example/~b#c--d>(x)'],
  [r`\citetitle[../ref/ref.html]{Ref} \citetitle{B}`, 'link<../ref/ref.html>(citation(Ref)) citation(B)'],
  [r`\email{a@b.example}`, 'link<mailto:a@b.example>(a@b.example)'],
  [r`x \rfc{822}`, 'x indexTerm<RFC/RFC 822>link<https://tools.ietf.org/html/rfc822.html>(RFC 822)'],
  [r`$\var{n}^2 \$$ and \(x\)`, r`inlineMath(\mathit{n}^2 \$) and inlineMath(x)`],
  [r`x\index{a!b@\code{B}|textbf}\index{"!}`, 'xindexTerm<a/B>indexTerm<!>'],
  [r`x\indexiii{a}{b}{c}`, 'xindexTerm<a/b c>indexTerm<b/c, a>indexTerm<c/a b>'],
  [r`x\stindex{if}`, 'xindexTerm<statement/if>indexTerm<if/statement>'],
  [r`x\withsubitem{(file method)}{\ttindex{read()}}\ttindex{y}`, 'xindexTerm<read() (file method)>indexTerm<y>'],
  [r`\begin{htmlonly}a\end{htmlonly}\begin{latexonly}b\end{latexonly}`, 'a'],
  [r`\release{2.5}Python \version`, 'Python 2.5'],
  [r`\ifhtml a\iffalse b\else c\fi\else d\fi\iftexi e\fi`, 'ac'],
];

export const BLOCK_CASES: Array<[source: string, shape: string]> = [
  ['a\n \nb\\par c', 'paragraph(a)paragraph(b)paragraph(c)'],
  [r`\section*[s]{A \label{a}}\subsubsection{B}\subsection{C}`, 'anchor<a>heading<1>(A)heading<2>(B)heading<2>(C)'],
  [r`\begin{quote}\section{A}\end{quote}`, 'blockquote(rubric<3>(A))'],
  ['\\emph{a\n\nb}', 'paragraph(emphasis(a))paragraph(emphasis(b))'],
  ['a \\versionadded{2.3}. b', 'paragraph(a)admonition<New in version 2.3>paragraph(b)'],
  [r`\versionchanged[Took \var{x}]{2.4}`, 'admonition<Changed in version 2.4>(paragraph(Took variable(x).))'],
  [r`\deprecated{2.0}{Use b.}`, 'admonition<Deprecated since version 2.0>(paragraph(Use b.))'],
  [r`\note{a}\begin{notice}[warning]b\end{notice}`, 'admonition<Note>(paragraph(a))admonition<Warning>(paragraph(b))'],
  [r`a\footnote{b} c`, 'paragraph(afootnoteReference c)footnoteDefinition(paragraph(b))'],
  ['\\begin{verbatim}\n  a % \\b{\n\n c\n\\end{verbatim}', 'code(  a % \\b{\n\n c)'],
  ['\\begin{alltt}\n$ a  \\var{b} %\n\n--c\n\\end{alltt}', 'example(preformatted($ a  variable(b) %\n\n--c))'],
  [r`\[x^2\]`, 'math(x^2)'],
  [
    r`\begin{enumerate}\item a \item[(b)] c\begin{itemize}\item d\end{itemize}\end{enumerate}`,
    'list(listItem(paragraph(a))listItem(paragraph((b)  c)list(listItem(paragraph(d)))))',
  ],
  [
    r`\begin{description}\item[a]\item[\code{]}] c\end{description}`,
    'definitionList(definitionItem(term(a)term(inlineCode(]))description(paragraph(c))))',
  ],
  [
    r`\begin{definitions}\term{a} b\end{definitions}`,
    'definitionList(definitionItem(term(a)description(paragraph(b))))',
  ],
  [
    r`\begin{tableii}{c|l}{code}{A}{B} \lineii{--}{--}\hline \end{tableii}`,
    'table(tableRow(tableCell(paragraph(A))tableCell(paragraph(B)))tableRow(tableCell(paragraph(inlineCode(--)))tableCell(paragraph(–))))',
  ],
  [
    r`\begin{seealso*}\seeurl{http://a.example/%7e}{b}\seelink{u}{c}{d}\seetext{e}\end{seealso*}`,
    'definitionList(definitionItem(term(link<http://a.example/%7e>)description(paragraph(b)))' +
      'definitionItem(term(link<u>(c))description(paragraph(d))))paragraph(e)',
  ],
  [
    r`\begin{productionlist}[g]\production{sum}{\token{n} "+"}\productioncont{\optional{x}}\end{productionlist}`,
    'example(preformatted(anchor<grammar-token-g-sum>sum ::= reference<std:token g:n>(inlineCode(n)) "+"\n        [x]))',
  ],
  [
    r`\begin{funcdesc}{f}{}\funcline{g}{} a \funcline{h}{} b\end{funcdesc}`,
    'declaration<function>(signature<f>(declared(f)())signature<g>(declared(g)())description(paragraph(a)))' +
      'declaration<function>(signature<h>(declared(h)())description(paragraph(b)))',
  ],
  [r`\begin{figure}[h]a\caption{b}\end{figure}`, 'figure(paragraph(a)caption(paragraph(b)))'],
  [
    r`\platform{Unix}\moduleauthor{A}{a@b.example}`,
    'paragraph(emphasis(Platforms:) Unix)comment(moduleauthor: A, a@b.example)',
  ],
];

/** In the module `m`, after the class `K`. */
export const SIGNATURE_CASES: Array<[environment: string, head: string, entry: string, shown: string]> = [
  ['funcdesc', r`{f}{a\optional{, b\code{='--'}\optional{, \moreargs}}}`, 'py-function m.f', "m.f(a[, b='--'[, ...]])"],
  ['methoddesc', '{go}{}', 'py-method m.K.go', 'K.go()'],
  ['methoddesc', '[file]{read}{n}', 'py-method m.file.read', 'file.read(n)'],
  ['memberdesc', '{size}', 'py-attribute m.K.size', 'K.size'],
  ['datadesc', '{MAX}', 'py-data m.MAX', 'm.MAX'],
  ['classdesc*', '{L}', 'py-class m.L', 'class m.L'],
  ['excdesc', '{error}', 'py-exception m.error', 'exception m.error'],
  ['excclassdesc', '{Bad}{why}', 'py-exception m.Bad', 'exception m.Bad(why)'],
  ['cfuncdesc', '{PyObject*}{Py_New}{int n}', 'c-function Py_New', 'PyObject* Py_New(int n)'],
  ['cvardesc', '{int}{Py_Flag}', 'c-member Py_Flag', 'int Py_Flag'],
  ['cmemberdesc', '{PyObject}{int}{refs}', 'c-member PyObject.refs', 'int refs'],
  ['ctypedesc', '[_frozen]{struct _frozen}', 'c-type _frozen', 'struct _frozen'],
  ['csimplemacrodesc', '{Py_BEGIN}', 'c-macro Py_BEGIN', 'Py_BEGIN'],
  ['opcodedesc', '{JUMP}{delta}', 'std-opcode JUMP', 'JUMP delta'],
];
