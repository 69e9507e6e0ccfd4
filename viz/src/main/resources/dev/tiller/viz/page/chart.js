import { CANVAS_FONT, element, link, setText, span, themeColour } from './dom.js';
import { latest } from './history.js';
import { swatch } from './strokes.js';
import { brief } from './words.js';

const GAP_S = 15;
/** uPlot's mode in which a gap reaches to a line's next value, past the times of the other lines. */
const WHOLE_GAPS = [2, 2];

/** A source that fell silent leaves a gap, where a line would claim values that nobody measured. */
function columnsOf(history, { floor, stepped }, end) {
  const times = [];
  const values = [];
  for (const { time, value } of history) {
    const number = typeof value === 'boolean' ? Number(value) : value;
    if (times.at(-1) === time) {
      times.pop();
      values.pop();
    } else if (!stepped && time - times.at(-1) > GAP_S) {
      times.push(times.at(-1) + GAP_S / 2);
      values.push(null);
    }
    times.push(time);
    values.push(Number.isFinite(number) ? Math.max(number, floor ?? number) : null);
  }
  if (stepped && times.at(-1) < end) {
    times.push(end);
    values.push(values.at(-1));
  }
  return [times, values];
}

function decades(plot, least, most) {
  const top = Math.ceil(Math.log10(most ?? 10) + 1e-9);
  return [10 ** Math.floor(Math.log10(least ?? 1)), 10 ** top];
}

/** Keys' values against time, with the cursor. Each line is `{label, key, stroke}`. */
export class Chart {
  #view;
  #options;
  #plot;
  #look;
  #lines = [];
  #readouts = [];
  #title = element('div', { className: 'chart-title' });
  #area = element('div', { className: 'chart-plot' });
  #now = element('div', { className: 'chart-now' });
  #resizes = new ResizeObserver(() => {
    this.#plot?.setSize(this.#size());
  });
  element = element('div', { className: 'chart' }, this.#title, this.#area);

  /**
   * Options: `stepped`; `backdrop(plot)`, which paints behind the lines; and `floor`, which makes the scale logarithmic,
   * with smaller values drawn at that floor so that they do not flatten the rest.
   */
  constructor(view, options) {
    this.#view = view;
    this.#options = options;
    this.#resizes.observe(this.#area);
  }

  draw(title, lines) {
    const { run, zoom } = this.#view;
    // Last first, so that the first line lies on top.
    const columns = lines.toReversed().map((line) => columnsOf(line.key.history, this.#options, run.end));
    const gaps = columns.map(() => WHOLE_GAPS);
    const data = columns.length > 0 ? uPlot.join(columns, gaps) : [[]];
    const look = JSON.stringify([title, themeColour('--text'), lines.map((line) => line.key.path)]);
    if (look !== this.#look) {
      this.#look = look;
      this.#build(title, lines, data);
    }
    this.#plot.batch(() => {
      this.#plot.setSize(this.#size());
      this.#plot.setData(data, false);
      this.#plot.setScale('x', zoom ?? { min: 0, max: run.end || 1 });
    });
  }

  moveCursor() {
    const { cursor } = this.#view;
    this.#showValues();
    const { min, max } = this.#plot.scales.x;
    this.#now.hidden = cursor.time < min || cursor.time > max;
    this.#now.style.left = `${(100 * (cursor.time - min)) / (max - min)}%`;
  }

  close() {
    this.#resizes.disconnect();
    this.#plot?.destroy();
  }

  #showValues() {
    this.#lines.forEach(({ key }, i) => {
      const value = latest(key.history, this.#view.cursor)?.value;
      setText(this.#readouts[i], value === undefined ? '' : ` ${brief(value)}`);
    });
  }

  #size() {
    return { width: Math.max(120, this.#area.clientWidth), height: Math.max(40, this.#area.clientHeight) };
  }

  #build(title, lines, data) {
    const view = this.#view;
    this.#lines = lines;
    this.#readouts = lines.map(() => span('faint readout'));
    const legend = lines.map((line, i) =>
      link('', () => view.select({ key: line.key }), swatch(line.stroke), line.label, this.#readouts[i]),
    );
    this.#title.replaceChildren(...(title ? [element('b', {}, title), ...legend] : []));
    this.#showValues();
    this.#plot?.destroy();
    this.#plot = new uPlot(this.#settings(lines), data, this.#area);
    const { over } = this.#plot;
    over.append(this.#now);
    over.addEventListener('click', (event) => view.seek(this.#plot.posToVal(event.offsetX, 'x')));
    over.addEventListener('dblclick', () => view.zoomTo(undefined));
  }

  #settings(lines) {
    const { floor, stepped, backdrop } = this.#options;
    const rule = { stroke: themeColour('--line'), width: 1 };
    const axis = {
      stroke: themeColour('--faint'),
      font: CANVAS_FONT,
      grid: rule,
      ticks: { show: false },
      gap: 3,
    };
    const wholeDecades = (plot, index, least, most) => {
      const count = Math.round(Math.log10(most / least));
      const stride = plot.bbox.height / devicePixelRatio / count < 13 ? 2 : 1;
      return Array.from({ length: Math.floor(count / stride) + 1 }, (unused, i) => most / 10 ** (i * stride)).reverse();
    };
    const zoomToSelection = (plot) => {
      const { left, width } = plot.select;
      if (width > 4) {
        this.#view.zoomTo({ min: plot.posToVal(left, 'x'), max: plot.posToVal(left + width, 'x') });
      }
      plot.setSelect({ width: 0, height: 0 }, false);
    };
    return {
      ...this.#size(),
      padding: [7, 14, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { setScale: false, dist: 4 } },
      scales: { x: { time: false }, y: floor ? { distr: 3, range: decades } : {} },
      axes: [
        { ...axis, size: 20, space: 70, values: (plot, times) => times.map((time) => `${brief(time)} s`) },
        {
          ...axis,
          size: 54,
          space: 22,
          values: (plot, values) => values.map((value) => String(Number(value.toPrecision(8)))),
          ...(floor ? { splits: wholeDecades, filter: (plot, values) => values } : {}),
        },
      ],
      series: [
        {},
        ...lines.toReversed().map(({ stroke }) => ({
          stroke: stroke.colour,
          dash: stroke.dash,
          width: 1.25,
          points: { show: false },
          ...(stepped ? { paths: uPlot.paths.stepped({ align: 1 }) } : {}),
        })),
      ],
      hooks: { drawClear: backdrop ? [backdrop] : [], draw: [() => this.moveCursor()], setSelect: [zoomToSelection] },
    };
  }
}
