import { latest, latestByTime } from './history.js';
import { strokeNumber } from './strokes.js';
import { exact } from './words.js';

/** The stretches of `/nav/mode`, each `{name, time, end, order, stroke}`. None for a plain tree. */
export function modeStretches(run) {
  const stretches = [];
  const totals = new Map();
  for (const { value, time, order } of run.keys.get('/nav/mode')?.history ?? []) {
    const name = exact(value);
    const previous = stretches.at(-1);
    if (previous?.name !== name) {
      if (previous) {
        previous.end = time;
      }
      stretches.push({ name, time, end: run.end, order });
    }
  }
  for (const { name, time, end } of stretches) {
    totals.set(name, (totals.get(name) ?? 0) + end - time);
  }
  // The usual mode gets the calm solid line. A live run keeps the order of arrival, so that no colour ever changes.
  const names = [...totals.keys()];
  if (!run.live) {
    names.sort((a, b) => totals.get(b) - totals.get(a));
  }
  for (const stretch of stretches) {
    stretch.stroke = strokeNumber(names.indexOf(stretch.name));
  }
  return stretches;
}

/** Each change of the mode or of its reason, as a stretch with a `reason`. */
export function modeChanges(run, stretches) {
  const reasons = run.keys.get('/nav/mode_reason')?.history ?? [];
  const starts = new Set(stretches.map((stretch) => stretch.time));
  const renewals = reasons.filter(({ time }) => !starts.has(time) && time > stretches[0].time);
  return [...stretches, ...renewals.map(({ time, order }) => ({ ...latest(stretches, { order }), time, order }))]
    .sort((a, b) => a.order - b.order)
    .map((change) => ({ ...change, reason: exact(latestByTime(reasons, change.time)?.value ?? '') }));
}
