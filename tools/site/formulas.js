// Sphinx writes each formula between \( and \), or \[ and \].
addEventListener("DOMContentLoaded", () => {
  for (const formula of document.querySelectorAll(".math")) {
    const displayMode = formula.tagName === "DIV";
    katex.render(formula.textContent.trim().slice(2, -2), formula, { displayMode, output: "mathml" });
  }
  // Chromium ignores this attribute.
  for (const letter of document.querySelectorAll('[mathvariant="double-struck"]')) {
    letter.textContent = { N: "ℕ", Z: "ℤ", Q: "ℚ" }[letter.textContent];
    letter.setAttribute("mathvariant", "normal");
  }
});
