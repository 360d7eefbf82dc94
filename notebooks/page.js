// Typesets the formulas in order, so that a macro defined in one serves the later ones.
const macros = { "\\mbox": "\\text", "\\label": "\\@firstoftwo{}" };
for (const element of document.querySelectorAll("span.math")) {
  const displayMode = element.classList.contains("display");
  // Two environments that Jupyter's MathJax knows and KaTeX does not.
  const tex = element.textContent
    .replace(/\\begin\{eqnarray\*?\}/g, "\\begin{darray}{rcl}")
    .replace(/\\end\{eqnarray\*?\}/g, "\\end{darray}")
    .replace(/\{multline\*?\}/g, "{gathered}");
  katex.render(tex, element, { displayMode, macros, globalGroup: true, throwOnError: false, strict: false });
}
