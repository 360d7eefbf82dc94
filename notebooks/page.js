// Typesets the formulas in order, so that a macro defined in one serves the later ones.
const macros = { "\\mbox": "\\text", "\\label": "\\@firstoftwo{}" };
for (const element of document.querySelectorAll("span.math")) {
  const displayMode = element.classList.contains("display");
  katex.render(element.textContent, element, { displayMode, macros, globalGroup: true, throwOnError: false, strict: false });
}
