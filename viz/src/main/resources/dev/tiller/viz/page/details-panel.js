import { Chart } from './chart.js';
import { byId, element, link, setText, span } from './dom.js';
import { countUpTo, latest } from './history.js';
import { keyLink, whenLink } from './rows.js';
import { statusLabel } from './signs.js';
import { strokeNumber } from './strokes.js';
import { brief, counted, exact, seconds } from './words.js';

const ACCESS_WORDS = { READ: 'reads', WRITE: 'writes', EXCLUSIVE_WRITE: 'owns' };
const ROWS_BEFORE = 40;
const ROWS_AFTER = 3;
const MOST_USERS = 8;

const paragraph = (className, ...children) => element('p', { className }, ...children);
const plainRow = (...children) => element('div', { className: 'row' }, ...children);
const section = (title, rows) => (rows.length > 0 ? [element('h3', {}, title), ...rows] : []);

/** The entries around the cursor, newest first. */
function historySection(view, history, cells) {
  const count = countUpTo(history, 'order', view.cursor.order);
  const rows = history
    .slice(Math.max(0, count - ROWS_BEFORE), count + ROWS_AFTER)
    .reverse()
    .map((event) => {
      const row = plainRow(whenLink(view, event), ...cells(event));
      row.classList.add('history');
      row.classList.toggle('current', event === history[count - 1]);
      return row;
    });
  return section(`History: ${counted(history.length, 'change')}`, rows);
}

function nodeDetails(view, node) {
  const { status, event } = view.run.stateOf(node, view.cursor);
  const keyRow = ({ key, access }) =>
    plainRow(
      span('verb', ACCESS_WORDS[access]),
      keyLink(view, key),
      span('value', brief(latest(key.history, view.cursor)?.value, key.path)),
    );
  return [
    paragraph('', span('name', node.name), ' ', statusLabel(status)),
    paragraph('faint', node.type, node.file ? ` · ${node.file}:${node.line}` : ''),
    paragraph('', status === 'IDLE' ? '' : `At ${seconds(event.time)}${event.reason ? `: ${event.reason}` : ''}`),
    ...section('Keys', node.uses.map(keyRow)),
    ...section(
      'Attributes',
      Object.entries(node.attributes).map(([name, text]) => paragraph('', span('faint', `${name} `), text)),
    ),
    ...historySection(view, node.history, (entry) => [statusLabel(entry.status), span('words', entry.reason)]),
  ];
}

function keyDetails(view, key, chart) {
  const now = latest(key.history, view.cursor);
  const users = view.run.nodesAt(view.cursor).flatMap((node) =>
    node.uses
      .filter((use) => use.key === key)
      .map(({ access }) =>
        plainRow(
          span('verb', ACCESS_WORDS[access]),
          link('path', () => view.select({ node }), node.name),
        ),
      ),
  );
  return [
    paragraph('name', key.path),
    paragraph(
      'faint',
      [key.type, key.unit, key.about, key.origin && `set by ${key.origin}`].filter(Boolean).join(' · '),
    ),
    paragraph('', exact(now?.value), span('faint', now ? ` since ${seconds(now.time)}` : '')),
    ...(chart ? [chart.element] : []),
    ...section('Nodes', users.slice(0, MOST_USERS)),
    paragraph('faint', users.length > MOST_USERS ? `${users.length - MOST_USERS} more are marked in the tree.` : ''),
    ...historySection(view, key.history, (entry) => [
      span('value', brief(entry.value, key.path)),
      span('client', entry.client?.name ?? ''),
    ]),
  ];
}

function settingsDetails(view) {
  const origins = new Map();
  for (const key of [...view.run.keys.values()].filter((candidate) => candidate.origin !== undefined)) {
    const row = plainRow(keyLink(view, key), span('value', brief(key.history[0].value)));
    row.title = key.origin;
    const source = key.origin.replace(/:\d+$/, '');
    origins.set(source, [...(origins.get(source) ?? []), row]);
  }
  return origins.size > 0
    ? [...origins].flatMap(([origin, rows]) => section(origin, rows))
    : [paragraph('faint', 'This run had no settings.')];
}

/** The chosen node with its keys, the chosen key with its history, or the run's settings. */
export function detailsPanel(view) {
  const body = byId('details');
  let chart;
  let shown;
  byId('close-details').onclick = () => view.select({});
  byId('show-settings').onclick = () => view.select({ settings: true });

  return (changed) => {
    const { node, key, settings } = view.selection;
    byId('details-panel').hidden = !(node || key || settings);
    if (changed.selection) {
      chart?.close();
      const numeric = key?.history.some(({ value }) => typeof value === 'number' || typeof value === 'boolean');
      chart = numeric ? new Chart(view, { stepped: true }) : undefined;
      setText(byId('details-title'), node ? 'Node' : key ? 'Key' : 'Configuration');
      body.scrollTop = 0;
    }
    if (changed.selection || (shown !== view.cursor.order && (node || key))) {
      shown = view.cursor.order;
      body.replaceChildren(
        ...(node ? nodeDetails(view, node) : key ? keyDetails(view, key, chart) : settingsDetails(view)),
      );
    }
    if (changed.selection || changed.data || changed.look) {
      chart?.draw('', [{ key, label: key.path, stroke: strokeNumber(0) }]);
    }
    chart?.moveCursor();
  };
}
