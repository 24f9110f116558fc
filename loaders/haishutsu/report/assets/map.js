// The tile map, and the choices of estimate, year and prefecture.

const UNSPLIT = "00";
const SHADES = 5;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const mapSection = document.getElementById("prefectures");
const yearChoice = document.getElementById("map-year");
const prefectureChoice = document.getElementById("map-prefecture");
const tiles = [...mapSection.querySelectorAll(".tile")];
const codes = tiles.map((tile) => tile.value);
const chosen = { inventory: kept.get("inventory"), year: kept.get("year"), prefecture: kept.get("prefecture") };

const layer = () => data.prefectures.layers[chosen.inventory];
const prefectureName = (code) => inLanguage(data.prefectures.names[code]);
const tonnesOf = (code) => layer().totals[chosen.year][code] ?? 0;
const ranked = () => [...codes].sort((one, other) => tonnesOf(other) - tonnesOf(one));
const traitOf = (year) => data.grounds[chosen.inventory][year].trait;

// Anything may stand in an address, so what the page lacks gives way to the default.
function settleChoices() {
  if (!Object.hasOwn(data.years, chosen.inventory)) chosen.inventory = "voc";
  if (!Object.hasOwn(layer().totals, chosen.year)) chosen.year = String(data.years[chosen.inventory]);
  if (!Object.hasOwn(layer().totals, chosen.year)) chosen.year = Object.keys(layer().totals).at(-1);
  if (!codes.includes(chosen.prefecture)) chosen.prefecture = ranked()[0];
}

function drawMap() {
  settleChoices();
  mapSection.dataset.inventory = chosen.inventory;
  for (const button of mapSection.querySelectorAll(".switch button")) {
    button.setAttribute("aria-pressed", button.value === chosen.inventory);
  }
  const yearLabel = (year) => fiscalYear(year) + (traitOf(year) ? both("（試算）", " (what-if)") : "");
  fillList(yearChoice, Object.keys(layer().totals), yearLabel, chosen.year);
  fillList(prefectureChoice, codes, (code) => `${code} ${prefectureName(code)}`, chosen.prefecture);

  const bounds = scaleBounds();
  for (const tile of tiles) {
    const label = `${prefectureName(tile.value)}: ${tonnes(tonnesOf(tile.value))}`;
    tile.dataset.shade = bounds.filter((bound) => bound <= tonnesOf(tile.value)).length;
    tile.title = label;
    tile.tabIndex = tile.value === chosen.prefecture ? 0 : -1;
    tile.classList.toggle("suspect", isInDip() && data.dip.prefectures.includes(tile.value));
    tile.setAttribute("aria-label", label);
    tile.setAttribute("aria-pressed", tile.value === chosen.prefecture);
  }
  drawScale(bounds);
  drawHeading(yearLabel(chosen.year));
  drawPanel();
}

function fillList(list, values, label, value) {
  list.replaceChildren(...values.map((each) => new Option(label(each), each, false, each === value)));
}

const isInDip = () => chosen.inventory === data.dip.inventory && data.dip.years.includes(Number(chosen.year));

// One scale for all the years of an estimate, so that a cut always looks paler. Its steps go 1, 2, 5, 10.
function scaleBounds() {
  const largest = Math.max(1e-6, ...Object.values(layer().totals).flatMap((totals) => codes.map((code) => totals[code] ?? 0)));
  const power = Math.floor(Math.log10(largest));
  const steps = [-2, -1, 0].flatMap((shift) => [1, 2, 5].map((factor) => factor * 10 ** (power + shift)));
  return steps.filter((step) => step <= largest / 2).slice(1 - SHADES);
}

function drawScale(bounds) {
  const texts = [0, ...bounds].map((bound) => bound.toLocaleString("en", { maximumSignificantDigits: 1 }));
  const lines = texts.map((text, shade) => {
    const swatch = element("i");
    swatch.dataset.shade = shade;
    return element("li", "", swatch, texts[shade + 1] ? `${text}–${texts[shade + 1]} t` : both(`${text} t以上`, `≥ ${text} t`));
  });
  const note = element("li", "", both("色の区分は全年度で共通", "One scale for all years"));
  document.getElementById("map-scale").replaceChildren(...lines.reverse(), note);
}

function drawHeading(year) {
  const largest = ranked().slice(0, 3);
  const [first, second, third] = largest.map(prefectureName);
  const share = percent(sum(largest.map(tonnesOf)), sum(Object.values(layer().totals[chosen.year])));
  const quantity = inLanguage(data.names[chosen.inventory]);
  mapSection.querySelector("h2").textContent = both(
    `${year}の${quantity}は${first}・${second}・${third}が多く、合わせて全国の${share}`,
    `${first}, ${second} and ${third} have ${share} of the ${quantity} in ${year}`,
  );
}

function choose(choices) {
  Object.assign(chosen, choices);
  drawMap();
  drawCharts(["prefecture"]);
  keep(chosen);
}

// The nearest tile in the arrow's direction, preferring one straight ahead.
function neighbour(tile, [across, down]) {
  const centre = (each) => [each.offsetLeft + each.offsetWidth / 2, each.offsetTop + each.offsetHeight / 2];
  const [x, y] = centre(tile);
  const cost = (each) => {
    const [dx, dy] = [centre(each)[0] - x, centre(each)[1] - y];
    const ahead = dx * across + dy * down;
    return ahead > 4 ? ahead + 2 * Math.abs(dx * down + dy * across) : Infinity;
  };
  return tiles.reduce((best, each) => (cost(each) < cost(best) ? each : best), tile);
}

for (const tile of tiles) {
  tile.addEventListener("click", () => choose({ prefecture: tile.value }));
  tile.addEventListener("keydown", (event) => {
    if (!ARROWS[event.key] || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = neighbour(tile, ARROWS[event.key]);
    next.focus();
    choose({ prefecture: next.value });
  });
}
for (const button of mapSection.querySelectorAll(".switch button")) {
  button.addEventListener("click", () => choose({ inventory: button.value, year: null }));
}
yearChoice.addEventListener("change", () => choose({ year: yearChoice.value }));
prefectureChoice.addEventListener("change", () => choose({ prefecture: prefectureChoice.value }));
views.push(drawMap);
