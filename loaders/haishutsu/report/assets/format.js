// What the other scripts share: the figures, the reader's choices, and ways to show text that keep it text.

const data = JSON.parse(document.getElementById("figures").textContent);

// The choices are kept after the # of the address, so that they outlive a reload and can be sent on.
const kept = new URLSearchParams(location.hash.slice(1));
function keep(choices) {
  for (const [name, value] of Object.entries(choices)) kept.set(name, value);
  try {
    history.replaceState(null, "", `#${kept}`);
  } catch {
    // A mail program's preview may forbid it, and the page works without.
  }
}

const inLanguage = (name) => name[document.documentElement.lang];
const both = (ja, en) => inLanguage({ ja, en });
const fiscalYear = (year) => both(`${year}年度`, `FY${year}`);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
const differ = (one, other) => Math.abs(one - other) > 1e-9 * Math.max(1, Math.abs(one));

// As `number` and `percent` in wording.py.
function number(value, unit = "") {
  if (value > 0 && value < 0.0005) return both(`0.001${unit}未満`, `<0.001${unit}`);
  const decimals = value >= 100 || value === 0 ? 0 : value >= 10 ? 1 : value >= 1 ? 2 : 3;
  return value.toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals }) + unit;
}
const tonnes = (value) => number(value, " t");

function percent(part, whole, decimals = 0) {
  if (!whole) return "–";
  const [value, step] = [(100 * part) / whole, 10 ** -decimals];
  const [least, most] = [step, 100 - step].map((bound) => `${bound.toFixed(decimals)}%`);
  if (value > 0 && value < step / 2) return both(`${least}未満`, `<${least}`);
  if (value >= 100 - step / 2 && value < 100 - 1e-9) return both(`${most}超`, `>${most}`);
  return `${value.toFixed(decimals)}%`;
}

function change(before, after) {
  if (!differ(before, after)) return "±0";
  const [sign, size] = [after < before ? "−" : "+", Math.abs(after - before)];
  const share = percent(size, before, size < before / 100 ? 2 : 1);
  return `${sign}${tonnes(size)}${before ? both(`（${sign}${share}）`, ` (${sign}${share})`) : ""}`;
}

// Strings among the children become text nodes, never markup.
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function tableRow(className, name, cells) {
  const row = element("tr", className, element("th", "", name), ...cells.map((text) => element("td", "", text)));
  row.firstChild.scope = "row";
  return row;
}
