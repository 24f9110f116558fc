// The Plotly charts. Legends are HTML, which wraps on a phone.

const PRINTED_WIDTH = 680;
const LABELLED_SUBSTANCES = 6;

// Plotly reads <b>, <a href> and the like in any label.
const plain = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

function yearAxis(years, isNarrow) {
  return {
    type: "category",
    tickvals: years.map(String),
    ticktext: years.map((year) => (isNarrow ? `’${String(year).slice(2)}` : String(year))),
    title: { text: both("年度", "Fiscal year"), standoff: 8, font: { size: 11 } },
    tickangle: isNarrow && years.length > 14 ? -90 : "auto",
    showgrid: false,
  };
}

function bars(name, years, values, fill, unit) {
  return {
    type: "bar",
    name: plain(name),
    x: years.map(String),
    y: values,
    marker: {
      color: fill,
      opacity: years.map((year) => (data.carried_from.voc[year] ? 0.5 : 1)),
      line: { color: "white", width: 0.5 },
    },
    hovertext: values.map((value, at) => `${plain(name)}<br>${fiscalYear(years[at])}: ${plain(number(value))} ${unit}`),
    hoverinfo: "text",
  };
}

function trendChart(isNarrow) {
  const { years, totals, sources } = data.trend;
  const shown = data.sources_drawn;
  const others = years.map((_, at) => sum(sources.slice(shown).map((source) => source.tonnes[at])));
  const traces = [
    ...sources
      .slice(0, shown)
      .map((source, at) => bars(inLanguage(source.name), years, source.tonnes, colour(`series-${at}`), "t")),
    bars(both("その他の発生源", "Other sources"), years, others, colour("rest"), "t"),
  ];
  const annotations = totals
    .map((total, at) => ({ x: at, y: total, text: Math.round(total / 1000).toLocaleString("en") }))
    .filter((_, at) => !isNarrow || at === 0 || at === totals.length - 1)
    .map((label) => ({ ...label, showarrow: false, yanchor: "bottom", font: { color: colour("ink") } }));
  const step = 10 ** Math.floor(Math.log10(Math.max(...totals, 1000) / 2));
  const ticks = Array.from({ length: 12 }, (_, at) => at * step * 2.5);
  const yaxis = { tickvals: ticks, ticktext: ticks.map((tonnes) => (tonnes / 1000).toLocaleString("en")) };
  return [traces, { xaxis: yearAxis(years, isNarrow), yaxis, annotations }];
}

function ozoneChart(isNarrow) {
  const { whole, substances } = data.ozone;
  const reactive = substances.filter((each) => each.with_mir_t > 0);
  const names = reactive.map((each) => plain(inLanguage(each.name)));
  const widest = Math.max(1, ...reactive.map((each) => each.emission_t)) * 1.1;
  const mean = {
    type: "scatter",
    mode: "lines",
    x: [0, widest],
    y: [0, (widest * whole.ozone_potential_t) / (whole.with_mir_t || 1)],
    line: { color: colour("muted"), width: 1, dash: "dot" },
    hoverinfo: "skip",
  };
  const points = {
    type: "scatter",
    mode: "markers+text",
    x: reactive.map((each) => each.emission_t),
    y: reactive.map((each) => each.ozone_potential_t),
    // Numbers, which the table beside the chart explains: names would cover one another.
    text: reactive.map((_, at) => (at < LABELLED_SUBSTANCES ? String(at + 1) : "")),
    textfont: { color: "white", size: 11 },
    marker: {
      size: reactive.map((_, at) => (at < LABELLED_SUBSTANCES ? 20 : 8)),
      color: colour("voc"),
      opacity: reactive.map((_, at) => (at < LABELLED_SUBSTANCES ? 1 : 0.5)),
      line: { color: "white", width: 1 },
    },
    cliponaxis: false,
    hovertext: reactive.map(
      (each, at) => `${names[at]}<br>${plain(`${number(each.emission_t)} t → ${number(each.ozone_potential_t)} t O₃`)}`,
    ),
    hoverinfo: "text",
  };
  const axis = (text) => ({ title: { text, standoff: 16, font: { size: 11 } }, tickformat: ",", rangemode: "tozero", nticks: isNarrow ? 4 : 6 });
  const xaxis = axis(both("排出量（t）", "Emission (t)"));
  const yaxis = axis(both("オゾン生成ポテンシャル（t-O₃）", "Ozone potential (t O₃)"));
  return [[mean, points], { xaxis, yaxis }];
}

function basisChart(isNarrow) {
  const { years } = data.trend;
  const shares = (basis) =>
    years.map((year) => (100 * (data.bases.voc[year][basis] ?? 0)) / (sum(Object.values(data.bases.voc[year])) || 1));
  const traces = [
    bars(both("統計から計算", "Computed"), years, shares("formula"), colour("formula"), "%"),
    bars(both("公表値を引用", "Quoted"), years, shares("quoted"), colour("quoted"), "%"),
  ];
  return [traces, { xaxis: yearAxis(years, isNarrow), yaxis: { ticksuffix: "%", range: [0, 100], dtick: 50 } }];
}

function drawCharts({ isPrinting = false } = {}) {
  for (const [id, chart] of Object.entries({ trend: trendChart, ozone: ozoneChart, basis: basisChart })) {
    const holder = document.getElementById(`${id}-chart`);
    // The browser lays the paper out only after this runs, so the size on paper is stated, not measured.
    const width = isPrinting ? PRINTED_WIDTH * Number(holder.dataset.printedFraction ?? 1) : holder.clientWidth;
    const style = getComputedStyle(holder);
    const [traces, own] = chart(width < 560);
    const axis = { fixedrange: true, automargin: true, ticklabelstandoff: 4, gridcolor: colour("rule"), zerolinecolor: colour("muted") };
    const layout = {
      ...own,
      xaxis: { ...axis, ...own.xaxis },
      yaxis: { ...axis, ...own.yaxis },
      width,
      height: isPrinting ? parseFloat(style.getPropertyValue("--printed-height")) : holder.clientHeight,
      margin: { t: 12, r: 8, b: 8, l: 8 },
      font: { family: style.fontFamily, size: isPrinting ? 10 : 12, color: colour("muted") },
      barmode: "stack",
      bargap: 0.25,
      showlegend: false,
      hovermode: "closest",
      hoverlabel: { bgcolor: "white", bordercolor: colour("muted"), font: { color: colour("ink") } },
      paper_bgcolor: "rgba(0,0,0,0)",
      plot_bgcolor: "rgba(0,0,0,0)",
    };
    Plotly.react(holder, traces, layout, { displayModeBar: false });
  }
}
