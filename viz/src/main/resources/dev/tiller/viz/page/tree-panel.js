import { byId, element, link, reveal, setText, span } from './dom.js';
import { latest } from './history.js';
import { STATUS_MARKS, signOf } from './signs.js';
import { counted, matches, seconds } from './words.js';

/** A tree this small is shown whole; a larger one opens only where the tick went. */
const SMALL_TREE = 30;
const PAST = { SUCCESS: 'succeeded', FAILURE: 'failed', HALTED: 'was halted', SKIPPED: 'was skipped' };

function ancestorsOf({ parent }) {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** A reason was given when the result changed, so it carries that time. A parent's is dropped once a child has moved on. */
function reasonWords(view, node, status, event) {
  const overtaken = (child) => latest(child.history, view.cursor)?.order > event.order;
  if (!event || (status === 'RUNNING' && node.children.length > 0) || node.children.some(overtaken)) {
    return '';
  }
  const words = [status === 'IDLE' ? PAST[event.status] : '', event.reason].filter(Boolean).join(': ');
  return words && `${seconds(event.time)} · ${words}`;
}

/** The tree at the cursor, as an outline or a diagram. */
export function treePanel(view) {
  const [panel, depth, diagram] = ['tree', 'depth', 'diagram'].map(byId);
  let nodes;
  let rows = [];
  let tip;
  const openedByHand = new Map();

  function item(node) {
    const row = {
      node,
      fold: link('fold', () => {
        openedByHand.set(node, row.item.classList.contains('folded'));
        view.redraw('tree');
      }),
      mark: span(''),
      word: span('word'),
      reason: span('reason'),
      breakpoint: link('breakpoint', () => view.remote.toggleBreakpoint(node)),
      text: [
        node.name,
        node.type,
        ...Object.entries(node.attributes).flat(),
        ...node.uses.map((use) => use.key.path),
      ].join(' '),
    };
    rows.push(row);
    row.fold.disabled = node.children.length === 0;
    row.breakpoint.title = "Pause when this node's result changes";
    const name = link('name', () => view.select({ node }), node.name);
    row.box = element(
      'div',
      { className: 'node' },
      row.fold,
      signOf(node),
      name,
      span('status', row.mark, row.word),
      row.reason,
      row.breakpoint,
    );
    row.item = element('li', {}, row.box);
    if (node.children.length > 0) {
      row.item.append(element('ul', {}, ...node.children.map(item)));
    }
    return row.item;
  }

  function build() {
    rows = [];
    panel.replaceChildren(element('ul', {}, ...nodes.slice(0, 1).map(item)));
    const deepest = nodes.reduce((most, node) => Math.max(most, node.depth), 0);
    const levels = Array.from(
      { length: Math.min(deepest, 12) },
      (unused, i) => new Option(counted(i + 1, 'level'), i + 1),
    );
    depth.replaceChildren(new Option('running branch', 'running'), new Option('all nodes', Infinity), ...levels);
    depth.value = nodes.length > SMALL_TREE ? 'running' : Infinity;
  }

  /** Keeps the nodes that match, with their ancestors. Children come after parents, so one backward pass does it. */
  function search() {
    const kept = new Set();
    let found = 0;
    for (const { node, box, item: listItem, text } of rows.toReversed()) {
      const match = view.search.length > 0 && matches(view.search, text);
      found += match ? 1 : 0;
      box.classList.toggle('found', match);
      if (match || kept.has(node)) {
        kept.add(node).add(node.parent);
      }
      listItem.hidden = view.search.length > 0 && !kept.has(node);
    }
    setText(byId('found'), view.search.length > 0 ? `${counted(found, 'node')} found` : '');
  }

  function paint(row, status, event, open) {
    const { node, box } = row;
    if (box.dataset.status !== status) {
      box.dataset.status = status;
      row.mark.textContent = STATUS_MARKS[status];
      row.word.textContent = status === 'IDLE' ? '' : ` ${status.toLowerCase()}`;
    }
    const reason = reasonWords(view, node, status, event);
    if (row.reason.textContent !== reason) {
      row.reason.textContent = reason;
      box.title = reason;
    }
    row.item.classList.toggle('folded', !open);
    setText(row.fold, node.children.length === 0 ? '' : open ? '▾' : '▸');
    box.classList.toggle('selected', view.selection.node === node);
    box.classList.toggle(
      'related',
      node.uses.some((use) => use.key === view.selection.key),
    );
    row.breakpoint.hidden = !view.remote;
    if (view.remote) {
      const set = view.remote.hasBreakpoint(node);
      row.breakpoint.ariaPressed = set;
      setText(row.breakpoint, set ? '●' : '○');
    }
  }

  depth.onchange = () => {
    openedByHand.clear();
    view.redraw('tree');
  };
  diagram.onclick = () => {
    diagram.ariaPressed = panel.classList.toggle('diagram');
    byId('logic').classList.toggle('diagram');
    view.redraw('look');
  };

  return (changed) => {
    const current = view.run.nodesAt(view.cursor);
    const rebuilt = current !== nodes;
    if (rebuilt) {
      nodes = current;
      build();
    }
    if (rebuilt || changed.search) {
      search();
    }
    if (changed.selection && view.selection.node) {
      ancestorsOf(view.selection.node).forEach((above) => openedByHand.set(above, true));
    }
    const watched = new Set();
    for (const node of nodes.filter((candidate) => view.remote?.hasBreakpoint(candidate))) {
      ancestorsOf(node).forEach((above) => watched.add(above));
    }
    let running;
    for (const row of rows) {
      const { status, event } = view.run.stateOf(row.node, view.cursor);
      const wanted =
        depth.value === 'running'
          ? row.node.depth === 0 || status === 'RUNNING' || watched.has(row.node)
          : row.node.depth < Number(depth.value);
      paint(row, status, event, view.search.length > 0 || (openedByHand.get(row.node) ?? wanted));
      running = status === 'RUNNING' ? row : running;
    }
    const selected = changed.selection && rows.find((row) => row.node === view.selection.node);
    const shown = selected || (running !== tip && !view.selection.node && running);
    tip = running;
    if (shown && shown.box.offsetParent) {
      reveal(panel, shown.box);
    }
  };
}
