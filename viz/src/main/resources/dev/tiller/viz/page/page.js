import { activityPanel } from './activity-panel.js';
import { blackboardPanel } from './blackboard-panel.js';
import { detailsPanel } from './details-panel.js';
import { byId } from './dom.js';
import { navigationPanel } from './navigation-panel.js';
import { startSearch } from './search.js';
import { startTheme } from './theme.js';
import { timePanel } from './time-panel.js';
import { treePanel } from './tree-panel.js';
import { View } from './view.js';

/** The panels that the report and the live view share. */
export function openPage(run) {
  const view = new View(run);
  view.add(
    ...[timePanel, navigationPanel, treePanel, blackboardPanel, activityPanel, detailsPanel].map((panel) =>
      panel(view),
    ),
  );
  view.add((changed) => {
    if (changed.data) {
      document.title = `${run.name} · Tiller`;
      document.body.dataset.ready = '';
    }
  });
  startTheme(() => view.redraw('look'));
  startSearch((words) => {
    view.search = words;
    view.redraw('search');
  });
  for (const type of ['pointerdown', 'pointerup', 'pointercancel', 'blur']) {
    addEventListener(type, (event) => {
      view.pressed = type === 'pointerdown' && event.button === 0 && event.target.closest('button') !== null;
    });
  }
  new ResizeObserver(() => view.redraw('look')).observe(byId('logic'));
  return view;
}
