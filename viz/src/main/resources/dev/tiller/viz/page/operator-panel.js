import { byId, element, span } from './dom.js';
import { exact } from './words.js';

const OPERATOR = '/operator/';

const valueOf = (key) => key.history.at(-1)?.value;

/** A button that stays pressed while its command holds. */
function toggle(label, isOn, flip) {
  const button = element('button', { type: 'button', onclick: () => flip(!isOn()) }, label);
  return { control: button, update: () => Object.assign(button, { ariaPressed: isOn() }) };
}

/** The blackboard converts text for a key with a declared type, or refuses it. For any other key the page must tell. */
function typedValue(key, text) {
  if (key.type === 'text list') {
    return text.split(/[\s,;]+/).filter(Boolean);
  }
  const literal = /^\s*(true|false|-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?)\s*$/.test(text);
  return literal && key.type === undefined && typeof valueOf(key) !== 'string' ? JSON.parse(text) : text;
}

function field(write, key) {
  const input = element('input', { ariaLabel: key.path });
  const onsubmit = (event) => {
    event.preventDefault();
    write(typedValue(key, input.value));
  };
  return {
    control: element('form', { onsubmit }, input, element('button', {}, 'Set')),
    update: () => Object.assign(input, { placeholder: exact(valueOf(key)) }),
  };
}

/** The values that the recording itself suggests: its sensors to exclude, and its modes to force. */
function choicesFor(key, run) {
  if (key.path === `${OPERATOR}exclude`) {
    const sources = [...run.keys.keys()].map((path) => /^\/nav\/commands\/([^/]+)\/(?:on|fuse)$/.exec(path)?.[1]);
    return [...new Set(sources)].filter(Boolean);
  }
  const forcing = (run.trees.at(-1)?.nodes ?? []).filter(
    (node) => node.kind === 'CONDITION' && node.uses.some((use) => use.key === key),
  );
  return key.path === `${OPERATOR}mode`
    ? [...new Set(forcing.map((node) => node.attributes.mode).filter(Boolean))]
    : [];
}

function controlsFor(key, choices, write) {
  const name = key.path.slice(OPERATOR.length);
  if (name === 'realign') {
    // A request, not a state: each write of true asks once.
    return [{ control: element('button', { type: 'button', onclick: () => write(true) }, name) }];
  }
  if (key.type === 'boolean' || typeof valueOf(key) === 'boolean') {
    return [toggle(name, () => valueOf(key) === true, write)];
  }
  const held = () => [valueOf(key) ?? []].flat();
  const choose =
    key.type === 'text list'
      ? (choice, on) => write([...held().filter((item) => item !== choice), ...(on ? [choice] : [])])
      : (choice, on) => write(on ? choice : '');
  const controls = choices.map((choice) =>
    toggle(
      choice,
      () => held().includes(choice),
      (on) => choose(choice, on),
    ),
  );
  return [{ control: span('faint label', name) }, ...(controls.length > 0 ? controls : [field(write, key)])];
}

/** A control for each key under /operator/. */
export function operatorPanel(view, remote) {
  const panel = byId('operator');
  let controls = [];
  let built;
  return () => {
    const commands = [...view.run.keys.values()]
      .filter((key) => key.path.startsWith(OPERATOR))
      .map((key) => ({ key, choices: choicesFor(key, view.run) }));
    const wanted = JSON.stringify(commands.map(({ key, choices }) => [key.path, key.type, choices]));
    if (wanted !== built) {
      built = wanted;
      const groups = commands.map(({ key, choices }) => ({
        key,
        members: controlsFor(key, choices, (value) =>
          remote.send('operator', { key: key.path, value: JSON.stringify(value) }),
        ),
      }));
      controls = groups.flatMap((group) => group.members);
      panel.replaceChildren(
        ...(groups.length > 0 ? [element('h2', {}, 'Operator')] : []),
        ...groups.map(({ key, members }) =>
          element(
            'span',
            { className: 'command', title: key.about ?? key.path },
            ...members.map((member) => member.control),
          ),
        ),
      );
    }
    panel.disabled = !view.remote;
    controls.forEach((member) => member.update?.());
  };
}
