// The tile map, and the panel of the chosen prefecture.

const UNSPLIT = "00";
const SHADES = 5;
const TITLES = {
  source_code: { ja: "発生源別", en: "Sources" },
  industry_code: { ja: "業種別", en: "Industries" },
  substance_code: { ja: "物質別", en: "Substances" },
  medium: { ja: "排出先別", en: "Released to" },
};
const APPROXIMATIONS = {
  voc: {
    ja: "この年度の都道府県内の内訳は近似値です。",
    en: "In this year the split within a prefecture is approximate.",
  },
  prtr: {
    ja: "配分に用いる事業所数や下水道普及率に代替値を含むため、都道府県別の値は近似値です。",
    en: "The split by prefecture is approximate: its establishment counts or sewerage coverage include stand-ins.",
  },
};

const mapSection = document.getElementById("prefectures");
const yearChoice = document.getElementById("map-year");
const tiles = [...mapSection.querySelectorAll(".tile")];
const chosen = { inventory: "voc", year: null, prefecture: null };

function drawMap() {
  const layer = data.prefectures.layers[chosen.inventory];
  const years = Object.keys(layer.totals);
  chosen.year ??= years.at(-1);
  const totals = layer.totals[chosen.year] ?? {};
  const tonnesOf = (tile) => totals[tile.value] ?? 0;
  const ranked = [...tiles].sort((one, other) => tonnesOf(other) - tonnesOf(one));
  chosen.prefecture ??= ranked[0].value;

  mapSection.dataset.inventory = chosen.inventory;
  yearChoice.replaceChildren(...years.map((year) => new Option(fiscalYear(year), year, false, year === chosen.year)));
  for (const button of mapSection.querySelectorAll(".switch button")) {
    button.setAttribute("aria-pressed", button.value === chosen.inventory);
  }
  const step = roundStep(tonnesOf(ranked[0]) / SHADES);
  for (const tile of tiles) {
    const label = `${inLanguage(data.prefectures.names[tile.value])}: ${number(tonnesOf(tile))} t`;
    tile.dataset.shade = Math.min(Math.floor(tonnesOf(tile) / step), SHADES - 1);
    tile.title = label;
    tile.setAttribute("aria-label", label);
    tile.setAttribute("aria-pressed", tile.value === chosen.prefecture);
  }
  drawScale(step);
  drawPanel(layer, totals);
}

// The largest round number that is no larger, so that the darkest shade is always in use.
function roundStep(step) {
  const power = 10 ** Math.floor(Math.log10(step || 1));
  return power * ([8, 6, 5, 4, 3, 2.5, 2, 1.5].find((factor) => factor * power <= step) ?? 1);
}

function drawScale(step) {
  const bound = (shade) => (shade * step).toLocaleString("en", { maximumSignificantDigits: 3 });
  const lines = Array.from({ length: SHADES }, (_, shade) => {
    const swatch = element("i");
    swatch.dataset.shade = shade;
    const range = shade < SHADES - 1 ? `${bound(shade)}–${bound(shade + 1)} t` : `≥ ${bound(shade)} t`;
    return element("li", "", swatch, range);
  });
  document.getElementById("map-scale").replaceChildren(...lines.reverse());
}

function drawPanel(layer, totals) {
  const tonnes = totals[chosen.prefecture] ?? 0;
  const nation = sum(Object.values(totals));
  const place = 1 + tiles.filter((tile) => totals[tile.value] > tonnes).length;
  const share = percent(tonnes, nation, 1);
  const standing = both(`全国の${share}・第${place}位`, `${share} of Japan · no. ${place} of ${tiles.length}`);
  document.getElementById("prefecture-heading").replaceChildren(
    element("h3", "", inLanguage(data.prefectures.names[chosen.prefecture])),
    element("p", "figure", element("b", "", number(tonnes)), " t"),
    element("p", "note", `${fiscalYear(chosen.year)}${both("・", " · ")}${standing}`),
  );
  const tables = layer.breakdowns.filter((each) => each.parts[chosen.year]).map((each) => partsTable(each, tonnes));
  document.getElementById("prefecture-parts").replaceChildren(...tables);
  document.getElementById("map-cautions").textContent = cautions(layer, totals[UNSPLIT], nation).join(both("", " "));
}

function partsTable({ key, names, parts }, whole) {
  const rows = (parts[chosen.year][chosen.prefecture] ?? []).map(([code, tonnes]) => {
    const name = code ? inLanguage(names[code]) : both("その他", "Others");
    const cells = [`${number(tonnes)} t`, percent(tonnes, whole)].map((text) => element("td", "", text));
    const row = element("tr", code ? "" : "rest", element("th", "", name), ...cells);
    row.firstChild.scope = "row";
    row.style.setProperty("--share", tonnes / whole);
    return row;
  });
  return element("table", "ranking", element("caption", "", inLanguage(TITLES[key])), element("tbody", "", ...rows));
}

function cautions(layer, unsplit, nation) {
  const texts = [];
  if (layer.approximate_years.includes(Number(chosen.year))) texts.push(inLanguage(APPROXIMATIONS[chosen.inventory]));
  if (layer.breakdowns.some((each) => !each.parts[chosen.year])) {
    texts.push(both("そのため、物質別の内訳は掲載していません。", "Substances are therefore left out."));
  }
  const bases = data.bases[chosen.inventory][chosen.year];
  if (bases.implied) {
    const share = percent(bases.implied, sum(Object.values(bases)));
    texts.push(both(`全国値の${share}は公表値に合わせ込んだ値です。`, `${share} of the national total is calibrated.`));
  }
  const from = data.carried_from[chosen.inventory][chosen.year];
  if (from) {
    texts.push(
      both(
        `追加した年度です。未更新の入力データは${from}年度の値のままです。`,
        `An added year: inputs that were not updated are still those of FY${from}.`,
      ),
    );
  }
  if (unsplit) {
    const [tonnes, share] = [number(unsplit), percent(unsplit, nation)];
    texts.push(
      both(
        `全国の${share}（${tonnes} t）は都道府県に配分できないため、地図に含まれていません。`,
        `${share} of the national total (${tonnes} t) cannot be split by prefecture and is not on the map.`,
      ),
    );
  }
  return texts;
}

function choose(change) {
  Object.assign(chosen, change);
  drawMap();
}

for (const tile of tiles) tile.addEventListener("click", () => choose({ prefecture: tile.value }));
for (const button of mapSection.querySelectorAll(".switch button")) {
  button.addEventListener("click", () => choose({ inventory: button.value, year: null }));
}
yearChoice.addEventListener("change", () => choose({ year: yearChoice.value }));
