import { span } from './dom.js';

// Every status has a mark and a word beside its colour.
export const STATUS_MARKS = { RUNNING: '▶', SUCCESS: '✓', FAILURE: '✕', HALTED: '■', SKIPPED: '↷', IDLE: '' };

const KIND_SIGNS = { ACTION: '•', CONDITION: 'if', DECORATOR: '◇', SUBTREE: '+' };
const CONTROL_SIGNS = [
  [/Sequence/, '→'],
  [/Fallback|Selector/, '?'],
  [/Parallel/, '⇉'],
  [/./, '∗'],
];

export function signOf(node) {
  const text = KIND_SIGNS[node.kind] ?? CONTROL_SIGNS.find(([pattern]) => pattern.test(node.type))?.[1] ?? '';
  return Object.assign(span(`sign ${node.kind.toLowerCase()}`, text), { title: node.type });
}

export function statusWords(status) {
  return `${STATUS_MARKS[status] ?? ''} ${status.toLowerCase()}`.trim();
}

export function statusLabel(status) {
  const label = span('', span('status', statusWords(status)));
  label.dataset.status = status;
  return label;
}
