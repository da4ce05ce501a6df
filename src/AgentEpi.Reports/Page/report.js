// Draws each figure's current view with plotly.js. Content/Chart.cs and Content/Series.cs define what it reads.
(() => {
  "use strict";
  const { shades, figures } = JSON.parse(document.getElementById("charts").textContent);
  const [INK, SOFT, GRID] = ["#22262b", "#5b626b", "#eceef1"];
  const [DASHES, SYMBOLS] = [["solid", "dash", "dot"], ["circle", "diamond", "square"]];
  const MOST_BANDS = 4;
  const SPELL_HEIGHT = 10;
  const PRINT_WIDTH = 680;

  // plotly.js reads some HTML in any text, so names are escaped for it.
  const plain = text => text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");
  const clip = (text, most) => text.length > most ? text.slice(0, most - 1) + "…" : text;
  const pale = (color, alpha) => `rgba(${[1, 3, 5].map(at => parseInt(color.slice(at, at + 2), 16))},${alpha})`;
  const [whole, short] = [{ maximumFractionDigits: 0 }, { maximumSignificantDigits: 3 }].map(form => new Intl.NumberFormat("en-US", form));
  const number = value => (Math.abs(value) >= 100 ? whole : short).format(value);
  const show = (axis, value) => value == null ? "–"
    : axis.labels ? plain(axis.labels[Math.round(value)] ?? "") : axis.percent ? number(100 * value) + "%" : number(value);
  const element = (tag, properties, ...children) => {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  };

  function hover(series, chart) {
    const [main, values] = chart.y.labels ? [chart.x, series.x] : [chart.y, series.y];
    return values.map((value, at) => {
      const name = plain(series.mark === "bars" ? chart.y.labels[at] : series.notes?.[at] ?? series.style.name);
      const interval = series.low?.[at] == null ? "" : ` (${show(main, series.low[at])} to ${show(main, series.high[at])})`;
      const where = chart.y.labels ? "" : `<br>${plain(chart.x.title)}: ${show(chart.x, series.x[at])}`;
      return chart.isMap ? name : `${name}: ${show(main, value)}${interval}${where}`;
    });
  }

  function band(series) {
    const known = series.x.map((_, at) => at).filter(at => series.low[at] != null);
    const back = [...known].reverse();
    return {
      meta: { band: series.style.name }, mode: "lines", line: { width: 0 }, hoverinfo: "skip", fill: "toself",
      fillcolor: pale(series.style.color, series.y.length ? 0.13 : 0.2),
      x: [...known, ...back].map(at => series.x[at]), y: [...known.map(at => series.high[at]), ...back.map(at => series.low[at])],
    };
  }

  function whiskers(series, values) {
    return series.low && {
      array: values.map((value, at) => (series.high[at] ?? value) - value),
      arrayminus: values.map((value, at) => value - (series.low[at] ?? value)),
      color: series.style.color, thickness: 1.8, width: 0,
    };
  }

  function heat(series, chart, width) {
    const z = series.y.map(row => series.z.slice(row * series.x.length, (row + 1) * series.x.length));
    const roomy = (width - 120) / series.x.length > 44 && series.y.length <= 12 && chart.series.length === 1;
    const gap = series.x.length > 40 ? 0 : 1;
    return {
      type: "heatmap", z, zmin: chart.shade.min, zmax: chart.shade.max, showscale: false, xgap: gap, ygap: gap,
      colorscale: shades.map((shade, at) => [at / (shades.length - 1), shade]),
      text: z.map(row => row.map(value => show(chart.shade, value))), texttemplate: roomy ? "%{text}" : "", textfont: { size: 12 },
      hovertext: z.map((row, y) => row.map((value, x) =>
        `${plain(chart.y.title)} ${show(chart.y, y)}<br>${plain(chart.x.title)} ${show(chart.x, x)}<br>${show(chart.shade, value)}`)),
    };
  }

  function trace(series, chart, width) {
    const { color, pattern, name } = series.style;
    const sideways = Boolean(chart.y.labels);
    const marks = {
      line: () => ({
        mode: series.x.length > 12 || !series.keyed || chart.shade ? "lines" : "lines+markers", marker: { color, symbol: SYMBOLS[pattern] },
        line: { color, width: 2, dash: DASHES[pattern], simplify: false },
      }),
      area: () => ({ mode: "lines", stackgroup: "all", fillcolor: color, line: { width: 0.5, color: "#fff" } }),
      dots: () => ({
        mode: "markers", marker: { color, size: chart.isMap ? 4 : 6, opacity: chart.isMap ? 0.8 : 0.35, symbol: SYMBOLS[pattern] },
      }),
      points: () => ({
        mode: "markers", cliponaxis: chart.isMap, [sideways ? "error_x" : "error_y"]: whiskers(series, sideways ? series.x : series.y),
        marker: {
          color: series.hollow ? "#fff" : color, size: chart.isMap ? 8 : 10, symbol: SYMBOLS[pattern],
          line: series.hollow ? { color, width: 1.8 } : { color: "#fff", width: 1 },
        },
      }),
      bars: () => ({
        type: "bar", orientation: "h", marker: { color, opacity: 0.8 }, width: 0.62, text: series.notes?.map(plain), textposition: "outside",
      }),
      columns: () => ({ type: "bar", marker: { color } }),
      heat: () => heat(series, chart, width),
      shape: () => ({
        mode: "lines", fill: "toself", fillcolor: color, line: { color: "#fff", width: chart.series.length > 200 ? 0.15 : 0.8 }, hoveron: "fills",
        text: plain(name), hovertext: undefined,
      }),
    };
    return { meta: { name, mark: series.mark }, x: series.x, y: series.y, hoverinfo: "text", hovertext: hover(series, chart),
      ...(chart.shade && series.mark === "line" && { hoverinfo: "skip" }), ...marks[series.mark]() };
  }

  const spellTraces = (series, row) => series.low.map((first, at) => ({
    meta: { spell: series.style.name }, x: [first, series.high[at] + 1], y: [row, row], yaxis: "y2", mode: "lines", hoverinfo: "text",
    line: { color: pale(series.style.color, series.z[at] ? 1 : 0.25), width: 4 },
    hovertext: plain(`${series.style.name}: ${series.notes[0]}, days ${first} to ${series.high[at]}`),
  }));

  function axisOf(axis, mostLabels) {
    const step = Math.max(1, Math.ceil((axis.labels?.length ?? 1) / mostLabels));
    const ticks = axis.labels?.map((_, at) => at).filter(at => at % step === 0);
    return {
      title: axis.title ? { text: plain(axis.title), standoff: 8, font: { size: 12.5 } } : undefined,
      ticks: "", ticklabeloverflow: "allow", type: "linear", automargin: true, fixedrange: true,
      gridcolor: GRID, showgrid: !axis.labels, zeroline: axis.fromZero, zerolinecolor: SOFT, rangemode: axis.fromZero ? "tozero" : "normal",
      tickformat: axis.percent ? ",.4~%" : "", separatethousands: true, exponentformat: "SI", minexponent: 5, ticklabelstandoff: 4,
      ...(axis.max != null && { range: [axis.min, axis.max] }),
      ...(ticks && { tickvals: ticks, ticktext: ticks.map(at => plain(clip(axis.labels[at], 40))) }),
    };
  }

  function layoutOf(chart, shown, spells, width) {
    const narrow = width < 520;
    const layout = {
      width, height: narrow ? 290 : 370, showlegend: false, hovermode: "closest", dragmode: false, bargap: 0.12, annotations: [],
      margin: { l: 4, r: 12, t: 10, b: 44 }, font: { family: getComputedStyle(document.body).fontFamily, size: 12, color: SOFT },
      hoverlabel: { bgcolor: "#fff", bordercolor: "#c4c9cf", font: { color: INK } },
      xaxis: axisOf(chart.x, narrow ? 10 : 24), yaxis: axisOf(chart.y, chart.shade ? 24 : Infinity),
    };
    const note = (text, more) =>
      layout.annotations.push({ text: plain(text), showarrow: false, xref: "paper", x: 0, xanchor: "left", ...more });
    const rows = chart.y.labels?.length;
    if (chart.isMap) {
      Object.assign(layout, { height: Math.min(width + 20, 600), dragmode: matchMedia("(pointer: coarse)").matches ? false : "zoom" });
      Object.assign(layout.xaxis, { fixedrange: !layout.dragmode, showgrid: false });
      Object.assign(layout.yaxis, { fixedrange: !layout.dragmode, showgrid: false, scaleanchor: "x" });
      for (const { text, x, y } of chart.captions.filter(caption => !narrow || caption.text.length < 18)) {
        note(text, { xref: "x", xanchor: "center", x, y, bgcolor: "rgba(255,255,255,0.8)", font: { size: narrow ? 9 : 11, color: INK } });
      }
    } else if (chart.shade) {
      layout.height = Math.min(chart.y.rises ? 400 : 110 + rows * 38, narrow ? 390 : 500);
      layout.yaxis.range = chart.y.rises ? [-0.5, rows - 0.5] : [rows - 0.5, -0.5];
      layout.xaxis.range = [-0.5, chart.x.labels.length - 0.5];
      layout.xaxis.autotickangles = [0, -45, -90];
    } else if (rows) {
      // On a phone, long names go above their rows, which leaves the marks the whole width.
      const above = narrow && chart.y.labels.some(label => label.length > 15);
      const used = new Set(shown.flatMap(series => series.y.map(Math.round)));
      const label = (text, row) => used.has(row) ? plain(clip(text, 44)) : `<b>${plain(clip(text, 44))}</b>`;
      layout.height = 64 + rows * (above ? 40 : 30);
      Object.assign(layout.yaxis, {
        range: [rows - 0.5, above ? -0.8 : -0.5], showticklabels: !above, ticktext: chart.y.labels.map(label),
        tickfont: { color: INK, size: 12.5 },
      });
      layout.yaxis.showgrid = shown.every(series => series.mark !== "bars");
      layout.yaxis.griddash = "dot";
      if (above) {
        chart.y.labels.forEach((text, y) => note("", { text: label(text, y), y, yshift: used.has(y) ? 16 : 8, font: { color: INK } }));
      }
    } else {
      // The unit goes above the axis, where it can be read without turning the head.
      note(chart.y.title, { yref: "paper", y: 1, yanchor: "bottom", yshift: 4, font: { size: 12.5 } });
      Object.assign(layout.margin, { t: 30 });
      Object.assign(layout.yaxis, { title: undefined });
      Object.assign(layout.xaxis, { showgrid: false, zeroline: false, ticks: "outside", tickcolor: "#c4c9cf" });
      if (chart.y.fromZero && shown.every(series => [series.y, series.high ?? []].flat().every(value => !value))) {
        layout.yaxis.range = [0, 1];
      }
    }

    if (spells.length) {
      const plot = layout.height - 74;
      const strip = SPELL_HEIGHT * spells.length;
      layout.height += strip + 10;
      layout.yaxis.domain = [(strip + 10) / (plot + strip + 10), 1];
      layout.yaxis2 = { domain: [0, strip / (plot + strip + 10)], range: [spells.length - 0.4, -0.6], visible: false, fixedrange: true };
      layout.xaxis.anchor = "y2";
      layout.xaxis.range = [0, Math.max(1, ...shown.map(series => series.x.at(-1) ?? 0))];
    }
    return layout;
  }

  class Figure {
    constructor(node) {
      Object.assign(this, { node, views: figures[node.id], index: 0, switched: new Map(), selects: [...node.querySelectorAll("select")] });
      this.selects.forEach(select => select.addEventListener("change", () => this.choose(select)));
    }

    isOn({ keyed, style }) { return !keyed || (this.switched.get(style.name) ?? !style.off); }

    // Not every combination has a view, so this takes the nearest one that has the new choice.
    choose(changed) {
      const score = ({ choices }) => choices[changed.name] !== changed.value ? -1
        : this.selects.filter(select => choices[select.name] === select.value).length;
      const scores = this.views.map(score);
      this.index = scores.indexOf(Math.max(...scores));
      this.show();
    }

    show() {
      const { choices, chart } = this.views[this.index];
      for (const select of this.selects) {
        select.parentNode.hidden = !(select.name in choices);
        select.value = choices[select.name] ?? select.value;
      }
      this.node.querySelectorAll("[data-view]").forEach(part => part.hidden = Number(part.dataset.view) !== this.index);
      this.node.querySelector(".chart").ariaLabel = this.node.querySelector(".summary:not([hidden])").textContent;
      this.node.querySelector(".legend").replaceChildren(...this.legend(chart));
      return this.draw();
    }

    legend(chart) {
      const keyed = chart.series.filter(series => series.keyed && series.mark !== "heat" && series.mark !== "spells");
      const parts = keyed.map(series => {
        const { name, color, pattern } = series.style;
        const box = element("input", { type: "checkbox", value: name, checked: this.isOn(series) });
        box.addEventListener("change", () => { this.switched.set(name, box.checked); this.draw(); });
        const shape = series.mark === "area" ? "block" : series.mark !== "line" ? "" : series.y.length ? "line" : "block band";
        return element("label", {}, box, element("i", { className: `swatch pattern-${pattern} ${shape}`, style: `color: ${color}` }), name);
      });
      if (keyed.length > 2) {
        parts.push(element("span", { className: "hint" }, "Select a name to show or hide it."));
      }
      if (chart.shade) {
        const ramp = element("i", { style: `background: linear-gradient(to right, ${shades})` });
        const { title, min, max } = chart.shade;
        parts.unshift(element("span", { className: "scale" }, `${title}: ${show(chart.shade, min)}`, ramp, show(chart.shade, max)));
      }
      return parts;
    }

    draw(fixedWidth) {
      const { chart } = this.views[this.index];
      const target = this.node.querySelector(".chart");
      const width = fixedWidth ?? target.clientWidth;
      const on = chart.series.filter(series => this.isOn(series));
      const [shown, spells] = [on.filter(series => series.mark !== "spells"), on.filter(series => series.mark === "spells")];
      const banded = shown.filter(series => series.mark === "line" && series.low);
      const traces = [
        ...(banded.length > MOST_BANDS ? banded.slice(0, 1) : banded).map(band),
        ...shown.map(series => trace(series, chart, width)),
        ...spells.flatMap(spellTraces),
      ];
      // The baseline is drawn last, so that a scenario that changes nothing does not hide it.
      traces.filter(each => each.meta.mark === "line" && each.line.color === INK).forEach(each => each.zorder = 1);
      return Plotly.react(target, traces, layoutOf(chart, shown, spells, width), { displayModeBar: false, showTips: false });
    }
  }

  (async () => {
    const all = [...document.querySelectorAll("figure")].map(node => new Figure(node));
    let width = document.body.clientWidth;
    addEventListener("beforeprint", () => all.forEach(figure => figure.draw(PRINT_WIDTH)));
    addEventListener("afterprint", () => all.forEach(figure => figure.draw()));
    addEventListener("resize", () => {
      if (width !== document.body.clientWidth && !matchMedia("print").matches) {
        width = document.body.clientWidth;
        all.forEach(figure => figure.draw());
      }
    });
    for (const figure of all) {
      await figure.show();
      await new Promise(resume => setTimeout(resume));
    }
    document.body.dataset.drawn = "true";
  })();
})();
