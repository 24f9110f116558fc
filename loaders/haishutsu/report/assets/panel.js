// Beside the map: the chosen prefecture's figures and trend, the cautions, and the table of all 47.

const APPROXIMATIONS = {
  voc: {
    ja: "この年度の都道府県内の内訳は近似値です。",
    en: "In this year the split within a prefecture is approximate.",
  },
  prtr: {
    ja: "配分に用いる事業所数や下水道普及率には、代替値が含まれます。",
    en: "The establishment counts or the sewerage coverage of this split include stand-ins.",
  },
};
const TRAITS = {
  added: {
    ja: "利用者が追加した年度の試算です。更新していない入力データは、ほかの年度の値によります。",
    en: "A user has added this year. Inputs that were not updated stem from other years.",
  },
  altered: { ja: "利用者が入力を変更した年度の試算です。", en: "A user has altered this year." },
};

function baselineName({ year }) {
  return both(`「${data.parent}」の${year}年度`, `“${data.parent}”, FY${year}`);
}

function drawPanel() {
  const [own, baseline] = [tonnesOf(chosen.prefecture), layer().baselines[chosen.year]];
  const nation = sum(Object.values(layer().totals[chosen.year]));
  const place = 1 + codes.filter((code) => tonnesOf(code) > own).length;
  const share = percent(own, nation, 1);
  const standing = both(`全国の${share}・第${place}位`, `${share} of Japan · no. ${place} of ${codes.length}`);
  const lines = [`${fiscalYear(chosen.year)}${both("・", " · ")}${standing}`];
  if (baseline) {
    const before = baseline.totals[chosen.prefecture] ?? 0;
    const [name, amount, moved] = [baselineName(baseline), tonnes(before), change(before, own)];
    lines.push(both(`${name}（${amount}）との差：${moved}`, `${moved} on ${name} (${amount})`));
  }
  document.getElementById("prefecture-heading").replaceChildren(
    element("h3", "", prefectureName(chosen.prefecture)),
    element("p", "figure", element("b", "", number(own)), " t"),
    ...lines.map((line) => element("p", "note", line)),
  );
  const tables = layer().breakdowns.filter((each) => each.parts[chosen.year]).map((each) => partsTable(each, own));
  document.getElementById("prefecture-parts").replaceChildren(...tables);
  document.getElementById("map-cautions").textContent = cautions(nation).join(both("", " "));
  document.getElementById("map-dip").hidden = !isInDip();
  drawTrendTexts();
  drawTable(baseline);
}

function partsTable({ by, names, parts }, whole) {
  const rows = (parts[chosen.year][chosen.prefecture] ?? []).map(([code, amount]) => {
    const name = code ? inLanguage(names[code]) : both("その他", "Others");
    const row = tableRow(code ? "" : "rest", name, [tonnes(amount), percent(amount, whole)]);
    row.style.setProperty("--share", amount / whole);
    return row;
  });
  const caption = both(`${data.names[by].ja}別`, `By ${by}`);
  return element("table", "ranking", element("caption", "", caption), element("tbody", "", ...rows));
}

function drawTable(baseline) {
  const headers = [inLanguage(data.names.prefecture), fiscalYear(chosen.year)];
  if (baseline) headers.push(baselineName(baseline), both("増減", "Change"));
  const rows = codes.map((code) => {
    const before = baseline?.totals[code] ?? 0;
    const compared = baseline ? [tonnes(before), change(before, tonnesOf(code))] : [];
    return tableRow("", prefectureName(code), [tonnes(tonnesOf(code)), ...compared]);
  });
  const head = element("thead", "", element("tr", "", ...headers.map((text) => element("th", "", text))));
  document.getElementById("prefecture-table").replaceChildren(head, element("tbody", "", ...rows));
}

function drawTrendTexts() {
  const [figure, name] = [document.getElementById("prefecture-trend"), prefectureName(chosen.prefecture)];
  const notes = [];
  if (Object.keys(layer().totals).some(traitOf)) notes.push(both("模様のある棒は利用者の試算です。", "A hatched bar is a user's what-if."));
  if (chosen.inventory === "prtr") notes.push(both("推計方法が年度により異なります。", "The years differ in method."));
  if (chosen.inventory === data.dip.inventory && data.dip.prefectures.includes(chosen.prefecture)) {
    const years = data.dip.years.map(fiscalYear).join(both("と", " and "));
    notes.push(both(`${years}の公表値には疑義があります（所見を参照）。`, `The published figures of ${years} are suspect; see the findings.`));
  }
  figure.querySelector("figcaption").textContent = both(`${name}の推移（t/年）`, `${name} over time, in tonnes a year`);
  figure.querySelector(".note").textContent = notes.join(both("", " "));
}

function prefectureChart(isNarrow) {
  const years = Object.keys(layer().totals);
  const values = years.map((year) => layer().totals[year][chosen.prefecture] ?? 0);
  const traits = Object.fromEntries(years.map((year) => [year, traitOf(year)]));
  const bars = yearBars(prefectureName(chosen.prefecture), years, values, colour(chosen.inventory), traits);
  bars.marker.opacity = years.map((year) => (year === chosen.year ? 1 : 0.55));
  bars.width = Math.min(0.75, years.length / 8);
  return [[bars], { xaxis: yearAxis(years, isNarrow), yaxis: { tickformat: ",", nticks: 4 } }];
}

function cautions(nation) {
  const [texts, grounds] = [[], data.grounds[chosen.inventory][chosen.year]];
  if (grounds.trait) texts.push(inLanguage(TRAITS[grounds.trait]));
  if (layer().approximate_years.includes(Number(chosen.year))) texts.push(inLanguage(APPROXIMATIONS[chosen.inventory]));
  if (layer().breakdowns.some((each) => !each.parts[chosen.year])) {
    texts.push(both("そのため、物質別の内訳は掲載していません。", "Substances are therefore left out."));
  }
  if (grounds.calibrated_t) {
    const share = percent(grounds.calibrated_t, grounds.total_t);
    texts.push(both(`全国値の${share}は公表値に合わせ込んだ値です。`, `${share} of the national total is calibrated.`));
  }
  if (tonnesOf(UNSPLIT)) {
    const [amount, share] = [tonnes(tonnesOf(UNSPLIT)), percent(tonnesOf(UNSPLIT), nation)];
    texts.push(
      both(
        `全国の${share}（${amount}）は都道府県に配分できないため、地図に含まれていません。`,
        `${share} of the national total (${amount}) cannot be split by prefecture and is not on the map.`,
      ),
    );
  }
  return texts;
}

charts.prefecture = prefectureChart;
