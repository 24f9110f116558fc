// The charts of the national report.

const LABELLED_SUBSTANCES = 6;

function trendChart(isNarrow) {
  const { years, totals, sources, traits } = data.trend;
  const shown = data.sources_drawn;
  const others = years.map((_, at) => sum(sources.slice(shown).map((source) => source.tonnes[at])));
  const traces = [
    ...sources
      .slice(0, shown)
      .map((source, at) => yearBars(inLanguage(source.name), years, source.tonnes, colour(`series-${at}`), traits)),
    yearBars(both("その他の発生源", "Other sources"), years, others, colour("rest"), traits),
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

function methodsChart(isNarrow) {
  const { years, traits } = data.trend;
  const traces = Object.keys(data.grounds.voc[data.years.voc].methods).map((method) => {
    const shares = years.map((year) => (100 * data.grounds.voc[year].methods[method]) / (data.grounds.voc[year].total_t || 1));
    return yearBars(inLanguage(data.names[method]), years, shares, colour(method), traits, (share) => percent(share, 100));
  });
  return [traces, { xaxis: yearAxis(years, isNarrow), yaxis: { ticksuffix: "%", range: [0, 100], dtick: 50 } }];
}

Object.assign(charts, { trend: trendChart, ozone: ozoneChart, methods: methodsChart });
