import { latest, latestByTime } from './history.js';
import { strokeNumber } from './strokes.js';
import { exact } from './words.js';

// These look the same in every run. A mission's own modes take the next lines in the order of their arrival.
const STANDARD_MODES = ['gnss_aided', 'gnss_only', 'coasting', 'waiting', 'paused'];

/** The stretches of `/nav/mode`, each `{name, time, end, order, stroke}`. None for a plain tree. */
export function modeStretches(run) {
  const stretches = [];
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
  const names = [...new Set(stretches.map((stretch) => stretch.name))];
  const ranked = names.some((name) => STANDARD_MODES.includes(name))
    ? [...new Set([...STANDARD_MODES, ...names])]
    : names;
  for (const stretch of stretches) {
    stretch.stroke = strokeNumber(ranked.indexOf(stretch.name));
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
