// Starts the page, and draws it again for another language, another width, or paper.

const root = document.documentElement;
const languageButtons = [...document.querySelectorAll("#languages button")];

function showIn(language) {
  root.lang = language;
  document.title = inLanguage(root.dataset);
  for (const button of languageButtons) button.setAttribute("aria-pressed", button.value === language);
  for (const draw of views) draw();
  drawCharts();
}

for (const button of languageButtons) {
  button.addEventListener("click", () => {
    showIn(button.value);
    keep({ language: button.value });
  });
}
document.getElementById("print").addEventListener("click", () => window.print());

// Following a link would put its target in the place of the kept choices.
for (const link of document.querySelectorAll("a[href^='#']")) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    const target = document.querySelector(link.hash);
    target.tabIndex = -1;
    target.focus({ preventScroll: true });
    target.scrollIntoView();
  });
}

for (const event of ["beforeprint", "afterprint", "resize"]) {
  window.addEventListener(event, () => {
    if (event !== "resize") isPrinting = event === "beforeprint";
    drawCharts();
  });
}

const wishes = [kept.get("language"), root.dataset.language, navigator.language.slice(0, 2), "en"];
showIn(wishes.find((wish) => languageButtons.some((button) => button.value === wish)));
