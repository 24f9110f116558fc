// The charts of a brief.

const OPTION_COLOURS = 6;

function trendChart(isNarrow) {
  const [baseline, ...options] = data.scenarios;
  const years = [...new Set(data.scenarios.flatMap((each) => Object.keys(each.totals)))].sort();
  const fill = colour(data.inventory);
  const bars = yearBars(baseline.name, Object.keys(baseline.totals), Object.values(baseline.totals), fill, baseline.traits);
  bars.marker.opacity = options.length ? 0.6 : 1;
  const dots = options.map(({ name, totals }, at) => {
    const own = Object.keys(totals).filter((year) => !(year in baseline.totals) || differ(totals[year], baseline.totals[year]));
    return {
      type: "scatter",
      mode: "markers",
      alignmentgroup: "options",
      offsetgroup: String(at),
      name: plain(name),
      x: own,
      y: own.map((year) => totals[year]),
      marker: { color: colour(`option-${at % OPTION_COLOURS}`), size: 10, line: { color: "white", width: 1 } },
      hovertext: own.map((year) => `${plain(name)}<br>${fiscalYear(year)}: ${plain(tonnes(totals[year]))}`),
      hoverinfo: "text",
      cliponaxis: false,
    };
  });
  const yaxis = { tickformat: ",", rangemode: "tozero" };
  return [[bars, ...dots], { xaxis: yearAxis(years, isNarrow), yaxis, scattermode: "group", scattergap: 0.3 }];
}

function monthsChart(isNarrow) {
  const { lines, by_days_t: byDays } = data.months;
  const names = lines.map((line) => inLanguage(line.name).slice(0, 3));
  const bars = (values, fill) => ({
    type: "bar",
    x: names,
    y: values,
    marker: { color: colour(fill) },
    hovertext: values.map((value, at) => plain(`${names[at]}: ${tonnes(value)}`)),
    hoverinfo: "text",
  });
  const stations = lines.map((line, at) => Math.max(0, line.tonnes[0] - byDays[at]));
  const xaxis = { type: "category", showgrid: false, tickangle: isNarrow ? -90 : 0 };
  return [[bars(stations, "voc"), bars(byDays, "rest")], { xaxis, yaxis: { tickformat: "," } }];
}

Object.assign(charts, { trend: trendChart }, data.months && { months: monthsChart });
