import { countUpTo, latest } from './history.js';

/** All that a recording has said so far, arranged so that any moment can be looked up without replaying. */
export class Run {
  name = '';
  live = false;
  ended = false;
  end = 0;
  /** Warnings about the recording itself. */
  notes = new Set();
  /** By path, each `{path, type, unit, about, origin, history}`. */
  keys = new Map();
  /** A history of `{nodes}`: one for each structure that the tree has had. */
  trees = [];
  /** A history of ticks, batches and halts, each with its `pattern`. */
  steps = [];
  /** A history of `{tick}`. A folded stretch is one entry, with `lastTick` and `lastTime`. */
  ticks = [];
  /** The steps at which a node's result changed. */
  turns = [];
  /** A history of all news: values, node results and log messages. */
  events = [];

  get tickCount() {
    return this.ticks.at(-1)?.lastTick ?? 0;
  }

  /** The moment after everything up to the given time. */
  cursorAt(wanted) {
    const time = Math.min(this.end, Math.max(0, wanted));
    const orders = [this.steps, this.events, this.trees].map(
      (history) => history[countUpTo(history, 'time', time + 1e-10) - 1]?.order ?? 0,
    );
    return { time, order: Math.max(...orders) };
  }

  nodesAt(cursor) {
    return (latest(this.trees, cursor) ?? this.trees[0])?.nodes ?? [];
  }

  tickNumberAt(cursor) {
    const entry = latest(this.ticks, cursor);
    if (!entry) {
      return 0;
    }
    const share = cursor.time >= entry.lastTime ? 1 : (cursor.time - entry.time) / (entry.lastTime - entry.time);
    return entry.tick + Math.floor(share * (entry.lastTick - entry.tick) + 1e-6);
  }

  /** A node's last result, and whether it still holds: an ended node that the last tick passed by is idle. */
  stateOf(node, cursor) {
    const event = latest(node.history, cursor);
    const tick = latest(this.ticks, cursor);
    const holds =
      event && (event.status === 'RUNNING' || !tick || event.order >= tick.order || tick.pattern.visited.has(node.id));
    return { status: holds ? event.status : 'IDLE', event };
  }
}
