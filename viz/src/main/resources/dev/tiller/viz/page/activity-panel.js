import { byId, element } from './dom.js';
import { countUpTo, latest } from './history.js';
import { eventRow } from './rows.js';
import { matches } from './words.js';

const ACTIVITY_ROWS = 100;
const KINDS = {
  changes: () => true,
  decisions: (event) => !event.key || event.client?.ofTree || event.key.path.startsWith('/operator/'),
  log: (event) => event.level,
};

function searchText({ key, client, node, status, reason, source, message, value }) {
  if (key) {
    return `${key.path} ${client?.name ?? ''} ${typeof value === 'string' ? value : ''}`;
  }
  return node ? `${node.name} ${status} ${reason}` : `${source} ${message}`;
}

/** Each access of one step, with the value that it stored or saw. */
function accesses(step) {
  const interim = new Map(step.interim);
  const held = new Map();
  return step.pattern.activity.map((access, position) => {
    const { key, type } = access;
    if (type === 'UNSET') {
      held.set(key, undefined);
    } else if (interim.has(position)) {
      held.set(key, interim.get(position));
    } else if (step.pattern.lastChanges.get(key) === access) {
      held.set(key, latest(key.history, step)?.value);
    }
    const value = held.has(key) ? held.get(key) : latest(key.history, { order: step.order - 1 })?.value;
    return { ...access, value, order: step.order, time: step.time };
  });
}

/** What happened up to the cursor, newest first. */
export function activityPanel(view) {
  const { run } = view;
  const [panel, kind] = ['activity', 'activity-kind'].map(byId);
  const found = (event) => view.search.length === 0 || matches(view.search, searchText(event));
  let filter;
  let shown;
  kind.onchange = () => view.redraw('activity');

  function newestEvents() {
    for (; filter.seen < run.events.length; filter.seen++) {
      const event = run.events[filter.seen];
      if (KINDS[kind.value](event) && found(event)) {
        filter.events.push(event);
      }
    }
    const end = countUpTo(filter.events, 'order', view.cursor.order);
    return filter.events.slice(Math.max(0, end - ACTIVITY_ROWS), end).reverse();
  }

  /** Steps share patterns, so a search looks into each pattern once. */
  function newestAccesses() {
    const events = [];
    for (let i = countUpTo(run.steps, 'order', view.cursor.order) - 1; i >= 0 && events.length < ACTIVITY_ROWS; i--) {
      const { pattern } = run.steps[i];
      if (!filter.patterns.has(pattern)) {
        filter.patterns.set(pattern, pattern.activity.map(found));
      }
      const wanted = filter.patterns.get(pattern);
      if (wanted.includes(true)) {
        events.push(
          ...accesses(run.steps[i])
            .filter((access, position) => wanted[position])
            .reverse()
            .slice(0, 5 * ACTIVITY_ROWS),
        );
      }
    }
    return events;
  }

  return (changed) => {
    if (!filter || changed.search || changed.activity) {
      filter = { seen: 0, events: [], patterns: new Map() };
      shown = undefined;
    }
    const events = kind.value === 'accesses' ? newestAccesses() : newestEvents();
    const newest = events[0]?.order ?? -1;
    if (newest !== shown) {
      shown = newest;
      panel.replaceChildren(...events.map((event) => eventRow(view, event)));
      if (events.length === 0) {
        panel.append(element('p', { className: 'empty' }, 'Nothing up to this time.'));
      }
    }
  };
}
