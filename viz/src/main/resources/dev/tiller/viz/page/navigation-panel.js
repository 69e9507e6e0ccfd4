import { Chart } from './chart.js';
import { byId } from './dom.js';
import { modePanel } from './mode-panel.js';
import { strokeNumber } from './strokes.js';
import { trackPanel } from './track-panel.js';

const INNOVATIONS = {
  sigmas: /^\/nav\/sources\/([^/]+)\/innovation_sigmas$/,
  size: /^\/nav\/sources\/([^/]+)\/innovation_m(?:ps)?$/,
};

/** `labels` remembers the order of arrival, so that a source keeps its line in either unit. */
function linesFor(run, pattern, labels = []) {
  const lines = [...run.keys.values()]
    .filter((key) => pattern.test(key.path) && key.history.length > 0)
    .map((key) => ({ key, label: pattern.exec(key.path)[1] }));
  labels.push(...lines.map((line) => line.label).filter((label) => !labels.includes(label)));
  return lines.map((line) => ({ ...line, stroke: strokeNumber(labels.indexOf(line.label)) }));
}

function chartsPanel(view) {
  const backdrop = (plot) => {
    const { ctx: pen, bbox: box } = plot;
    const x = (time) => Math.min(box.left + box.width, Math.max(box.left, plot.valToPos(time, 'x', true)));
    pen.save();
    for (const { stroke, time, end } of view.modes.filter((mode) => mode.stroke !== strokeNumber(0))) {
      pen.fillStyle = `${stroke.colour}26`;
      pen.fillRect(x(time), box.top, x(end) - x(time), box.height);
    }
    pen.restore();
  };
  const sigma = new Chart(view, { floor: 0.001, stepped: true, backdrop });
  const innovations = new Chart(view, { floor: 0.1, backdrop });
  const sources = [];
  const unit = byId('innovation-unit');
  unit.onchange = () => view.redraw('look');
  byId('charts').append(sigma.element, innovations.element);
  return (changed) => {
    if (changed.data || changed.look) {
      sigma.draw('Uncertainty, m', linesFor(view.run, /^\/nav\/solution\/(horizontal)_sigma_m$/));
      innovations.draw('Innovations', linesFor(view.run, INNOVATIONS[unit.value], sources));
    }
    sigma.moveCursor();
    innovations.moveCursor();
  };
}

/** The track, the modes and the charts, drawn from recorded keys alone. A plain tree has none of them. */
export function navigationPanel(view) {
  const [panels, button] = ['navigation', 'show-navigation'].map(byId);
  let parts;
  button.onclick = () => {
    panels.hidden = !panels.hidden;
    button.ariaPressed = !panels.hidden;
  };
  return (changed) => {
    if (!parts && (view.modes.length > 0 || view.run.keys.get('/nav/solution/latitude_deg')?.history.length > 0)) {
      panels.hidden = false;
      button.hidden = false;
      parts = [modePanel(view), trackPanel(view), chartsPanel(view)];
    }
    parts?.forEach((update) => update(changed));
  };
}
