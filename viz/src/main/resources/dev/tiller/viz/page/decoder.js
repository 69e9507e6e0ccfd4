// Turns the lines of a recording, embedded or live, into a Run. See docs/recording-format.md.

const VERSION = 1;
const LONG_INTEGER = /[:,[]-?\d{16,}[,}\]]/;

/** JavaScript's numbers would round a 64-bit integer, so keep its digits. */
function keepDigits(name, value, context) {
  return typeof value === 'number' && /^-?\d{16,}$/.test(context?.source ?? '') ? context.source : value;
}

export class Decoder {
  #run;
  #keys = new Map();
  #clients = new Map();
  #patterns = new Map();
  #text;
  #unfinished = '';
  #order = 0;
  #lastVisited = new Set();

  constructor(run) {
    this.#run = run;
  }

  /** Takes the next bytes, which may end anywhere. */
  read(bytes) {
    // PowerShell saves what it copies as UTF-16, behind a byte-order mark.
    this.#text ??= new TextDecoder({ 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8');
    const lines = (this.#unfinished + this.#text.decode(bytes, { stream: true })).split('\n');
    this.#unfinished = lines.pop();
    for (const text of lines) {
      this.#order++;
      try {
        if (text.trim()) {
          this.#line(JSON.parse(text, LONG_INTEGER.test(text) ? keepDigits : undefined));
        }
      } catch {
        this.#run.notes.add('Damaged lines were passed over. What follows them may be incomplete.');
      }
    }
  }

  /** Takes a last line that lacks its line feed, unless a crash cut it short. */
  finish() {
    try {
      this.#order++;
      this.#line(JSON.parse(this.#unfinished));
    } catch {
      // The missing `end` line already tells the reader.
    }
  }

  #line(line) {
    const run = this.#run;
    // A batch may be stamped a little before the tick that it follows, but a history must stay in order.
    run.end = Math.max(run.end, line.t ?? 0);
    const at = { order: this.#order, time: run.end };
    switch (line.type) {
      case 'header':
        run.name = line.name;
        if (line.version > VERSION) {
          run.notes.add(
            `This recording has format ${line.version} and this page knows ${VERSION}. Use a later Tiller.`,
          );
        }
        break;
      case 'key':
        this.#keys.set(
          line.id,
          Object.assign(this.#keyAt(line.path), { type: line.value_type, unit: line.unit, about: line.about }),
        );
        break;
      case 'client':
        this.#clients.set(line.id, { name: line.name, ofTree: line.node !== undefined });
        break;
      case 'initial':
        this.#initial(line, at);
        break;
      case 'tree':
        run.trees.push({ ...at, nodes: this.#nodes(line.nodes) });
        break;
      case 'pattern':
        this.#patterns.set(line.id, this.#pattern(line));
        break;
      case 'batch':
      case 'tick':
      case 'halt':
        this.#step(line, at);
        break;
      case 'repeat':
        Object.assign(run.ticks.at(-1), { lastTick: line.tick, lastTime: at.time });
        break;
      case 'pause':
      case 'resume':
        this.#log(at, 'INFO', 'tree', `The tree was ${line.type}d.`);
        break;
      case 'log':
        this.#log(at, line.level, line.source, line.message);
        break;
      case 'loss':
        this.#log(at, 'WARN', 'recorder', `${line.events} events were dropped.`);
        run.notes.add('The recorder fell behind and dropped events. The log messages say when.');
        break;
      case 'end':
        run.ended = true;
        break;
      default:
    }
  }

  #keyAt(path) {
    const { keys } = this.#run;
    if (!keys.has(path)) {
      keys.set(path, { path, history: [] });
    }
    return keys.get(path);
  }

  #initial(line, at) {
    const key = this.#keys.get(line.key) ?? this.#keyAt(line.key);
    key.origin = line.origin;
    key.history.push({
      ...at,
      key,
      value: line.value,
      client: this.#clients.get(line.writer) ?? { name: line.writer },
    });
  }

  #nodes(definitions) {
    const nodes = [];
    for (const definition of definitions) {
      const parent = nodes[definition.parent];
      const uses = (definition.keys ?? []).map(({ key, access }) => ({ key: this.#keys.get(key), access }));
      const node = {
        attributes: {},
        ...definition,
        parent,
        uses,
        depth: parent ? parent.depth + 1 : 0,
        children: [],
        history: [],
      };
      parent?.children.push(node);
      nodes.push(node);
    }
    return nodes;
  }

  #pattern(line) {
    const activity = (line.activity ?? []).map(([client, key, type]) => ({
      client: this.#clients.get(client),
      key: this.#keys.get(key),
      type,
    }));
    const lastChanges = new Map(
      activity
        .filter(({ type }) => type === 'WRITE' || type === 'INITIALISED' || type === 'UNSET')
        .map((item) => [item.key, item]),
    );
    return {
      activity,
      lastChanges,
      removals: [...lastChanges.values()].filter(({ type }) => type === 'UNSET'),
      visited: new Set((line.results ?? []).map(([node]) => node)),
    };
  }

  #step(line, { order, time }) {
    const run = this.#run;
    const pattern = this.#patterns.get(line.pattern);
    const step = { order, time, pattern, interim: line.interim };
    const change = (key, value) => {
      const event = { order, time, key, value, client: pattern.lastChanges.get(key)?.client };
      key.history.push(event);
      run.events.push(event);
    };
    if (line.type === 'tick') {
      run.ticks.push(Object.assign(step, { tick: line.tick, lastTick: line.tick, lastTime: time }));
    }
    run.steps.push(step);
    for (const [path, value] of Object.entries(line.values ?? {})) {
      change(this.#keyAt(path), value);
    }
    for (const { key } of pattern.removals) {
      if (key.history.at(-1)?.value !== undefined) {
        change(key, undefined);
      }
    }
    let turned = false;
    for (const { id, status, reason } of line.nodes ?? []) {
      const node = run.trees.at(-1).nodes[id];
      const event = { order, time, node, status, reason: reason ?? '' };
      turned ||= node.history.at(-1)?.status !== status || !this.#lastVisited.has(id);
      node.history.push(event);
      run.events.push(event);
    }
    if (turned) {
      run.turns.push(step);
    }
    if (line.type === 'tick') {
      this.#lastVisited = pattern.visited;
    }
    if (line.error) {
      this.#log({ order, time }, 'ERROR', 'tree', line.error);
    }
  }

  #log(at, level, source, message) {
    this.#run.events.push({ ...at, level, source, message });
  }
}
