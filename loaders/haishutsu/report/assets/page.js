// Starts the page, and draws it again for another language, another width, or paper.

const languageButtons = document.querySelectorAll("#languages button");

function showIn(language) {
  document.documentElement.lang = language;
  document.title = inLanguage(data.title);
  for (const button of languageButtons) button.setAttribute("aria-pressed", button.value === language);
  drawMap();
  drawCharts();
}

for (const button of languageButtons) button.addEventListener("click", () => showIn(button.value));
document.getElementById("print").addEventListener("click", () => window.print());

let isPrinting = false;
for (const event of ["beforeprint", "afterprint", "resize"]) {
  window.addEventListener(event, () => {
    if (event !== "resize") isPrinting = event === "beforeprint";
    drawCharts({ isPrinting });
  });
}

showIn(navigator.language.startsWith("ja") ? "ja" : "en");
