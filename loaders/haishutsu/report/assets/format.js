// What the other scripts share: the figures, the language, and ways to show text that keep it text.

const data = JSON.parse(document.getElementById("figures").textContent);

const inLanguage = (name) => name[document.documentElement.lang];
const both = (ja, en) => inLanguage({ ja, en });
const fiscalYear = (year) => both(`${year}年度`, `FY${year}`);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

// As `number` in wording.py.
function number(value) {
  if (value > 0 && value < 0.0005) return "<0.001";
  const decimals = value >= 100 || value === 0 ? 0 : value >= 10 ? 1 : value >= 1 ? 2 : 3;
  return value.toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

function percent(part, whole, decimals = 0) {
  if (!whole) return "–";
  const [value, step] = [(100 * part) / whole, 10 ** -decimals];
  if (value > 0 && value < step / 2) return `<${step.toFixed(decimals)}%`;
  if (value >= 100 - step / 2 && value < 100 - 1e-9) return `>${(100 - step).toFixed(decimals)}%`;
  return `${value.toFixed(decimals)}%`;
}

// Strings among the children become text nodes, never markup.
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}
