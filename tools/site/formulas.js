// Sphinx writes each formula between \( and \), or \[ and \].
addEventListener("DOMContentLoaded", () => {
  for (const formula of document.querySelectorAll(".math")) {
    const displayMode = formula.tagName === "DIV";
    katex.render(formula.textContent.trim().slice(2, -2), formula, { displayMode, output: "mathml" });
  }
});
