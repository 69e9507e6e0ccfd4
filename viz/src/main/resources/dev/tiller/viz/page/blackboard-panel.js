import { byId, element, link, reveal, setText, span } from './dom.js';
import { latest } from './history.js';
import { brief, matches, splitPath } from './words.js';

const MOST_ROWS = 1500;

/** Every key with its value at the cursor, by namespace. Namespaces in which something happens come first. */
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
    const quiet = (members) => Number(members.every((key) => key.origin !== undefined));
    const groups = [...namespaces]
      .sort(([a, first], [b, second]) => quiet(first) - quiet(second) || (a < b ? -1 : 1))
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
