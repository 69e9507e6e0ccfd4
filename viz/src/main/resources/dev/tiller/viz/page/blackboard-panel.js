import { byId, element, link, reveal, setText, span } from './dom.js';
import { latest } from './history.js';
import { brief, matches, splitPath } from './words.js';

const MOST_ROWS = 1500;

/** Every key with its value at the cursor, by namespace. The tree's come first, and settings last. */
export function blackboardPanel(view) {
  const panel = byId('blackboard');
  let rows = [];
  let known = -1;

  function row(key) {
    const value = span('value');
    const box = element(
      'div',
      { className: 'row', title: key.about ?? key.path, onclick: () => view.select({ key }) },
      link('path', null, splitPath(key.path).name),
      value,
    );
    rows.push({ key, box, value });
    return box;
  }

  function build() {
    rows = [];
    const keys = [...view.run.keys.values()].filter((key) => matches(view.search, key.path));
    const namespaces = new Map();
    for (const key of keys.slice(0, MOST_ROWS).sort((a, b) => (a.path < b.path ? -1 : 1))) {
      const { namespace } = splitPath(key.path);
      namespaces.set(namespace, [...(namespaces.get(namespace) ?? []), key]);
    }
    const used = new Set(view.run.nodesAt(view.cursor).flatMap((node) => node.uses.map((use) => use.key)));
    const rank = (members) => (members.some((key) => used.has(key)) ? 0 : members.some((key) => !key.origin) ? 1 : 2);
    const groups = [...namespaces]
      .sort(([a, first], [b, second]) => rank(first) - rank(second) || (a < b ? -1 : 1))
      .map(([namespace, members]) =>
        element('div', {}, element('div', { className: 'namespace' }, namespace), ...members.map(row)),
      );
    panel.replaceChildren(...groups);
    if (keys.length === 0 || keys.length > MOST_ROWS) {
      panel.append(
        element(
          'p',
          { className: 'empty' },
          keys.length === 0 ? 'No keys.' : 'There are more keys. Search to find them.',
        ),
      );
    }
  }

  return (changed) => {
    if (changed.search || known !== view.run.keys.size) {
      known = view.run.keys.size;
      build();
    }
    const related = new Set(view.selection.node?.uses.map((use) => use.key));
    for (const { key, box, value } of rows) {
      const now = latest(key.history, view.cursor)?.value;
      setText(value, brief(now, key.path));
      value.classList.toggle('unset', now === undefined);
      box.classList.toggle('selected', key === view.selection.key);
      box.classList.toggle('related', related.has(key));
    }
    const first = changed.selection && panel.querySelector('.selected, .related');
    if (first) {
      reveal(panel, first);
    }
  };
}
