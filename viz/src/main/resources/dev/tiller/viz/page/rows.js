import { element, link, span } from './dom.js';
import { statusLabel } from './signs.js';
import { brief, exact, seconds } from './words.js';

export function whenLink(view, event) {
  return link('when', () => view.moveTo(event), seconds(event.time));
}

/** A path that is too long loses its start, since its end says more. */
export function keyLink(view, key) {
  return link('path tail', () => view.select({ key }), element('bdi', { dir: 'ltr', title: key.path }, key.path));
}

/** One line of activity: a value, an access, a node's result or a log message. */
export function eventRow(view, event) {
  const row = element('div', { className: 'row' }, whenLink(view, event));
  if (event.key) {
    const { key, value, client, type } = event;
    const words = type === undefined ? '' : `${type.toLowerCase().replace('_', ' ')} `;
    row.title = `${client?.name ?? ''}: ${words}${key.path} = ${exact(value)}`;
    row.append(
      ...(words ? [span('verb', words)] : []),
      keyLink(view, key),
      span('value', brief(value, key.path)),
      span('client', client?.name ?? ''),
    );
  } else if (event.node) {
    const { node, status, reason } = event;
    row.title = `${node.name}: ${reason}`;
    row.append(
      statusLabel(status),
      link('path', () => view.select({ node }), node.name),
      span('words', reason),
    );
  } else {
    row.title = `${event.source}: ${event.message}`;
    row.classList.toggle('warning', event.level === 'WARN' || event.level === 'ERROR');
    row.append(span('verb', event.level), span('words', row.title));
  }
  return row;
}
