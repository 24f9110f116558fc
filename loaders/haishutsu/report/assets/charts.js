// How every Plotly chart is drawn. Legends are HTML, which wraps on a phone.

const PRINTED_WIDTH = 680;
const HATCHES = { added: "/", altered: "x" };
// By the id of its holder, each gives its traces and its layout. The page's own script fills this.
const charts = {};
// What else to draw again in another language.
const views = [];
let isPrinting = false;

// Plotly reads <b>, <a href> and the like in any label.
const plain = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

function yearAxis(years, isNarrow) {
  return {
    type: "category",
    categoryarray: years.map(String),
    tickvals: years.map(String),
    ticktext: years.map((year) => (isNarrow && years.length > 6 ? `’${String(year).slice(2)}` : String(year))),
    title: { text: both("年度", "Fiscal year"), standoff: 8, font: { size: 11 } },
    tickangle: isNarrow && years.length > 14 ? -90 : "auto",
    showgrid: false,
  };
}

// A year that a user added or altered is hatched.
function yearBars(name, years, values, fill, traits, worded = tonnes) {
  return {
    type: "bar",
    name: plain(name),
    x: years.map(String),
    y: values,
    marker: {
      color: fill,
      pattern: { shape: years.map((year) => HATCHES[traits[year]] ?? ""), fillmode: "overlay", fgcolor: "white", fgopacity: 0.8, size: 7, solidity: 0.35 },
      line: { color: "white", width: 0.5 },
    },
    hovertext: values.map((value, at) => `${plain(name)}<br>${fiscalYear(years[at])}: ${plain(worded(value))}`),
    hoverinfo: "text",
  };
}

function drawCharts(ids = Object.keys(charts)) {
  for (const id of ids) {
    const holder = document.getElementById(`${id}-chart`);
    // The browser lays the paper out only after this runs, so the size on paper is stated, not measured.
    const width = isPrinting ? PRINTED_WIDTH * Number(holder.dataset.printedFraction ?? 1) : holder.clientWidth;
    const style = getComputedStyle(holder);
    const [traces, own] = charts[id](width < 560);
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
