// Numbers and values as text, the same in every locale.

export function seconds(time) {
  return `${time.toFixed(Math.abs(time * 10 - Math.round(time * 10)) < 1e-6 ? 1 : 3)} s`;
}

export function counted(count, noun) {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}

export function exact(value) {
  if (value === undefined) {
    return 'not set';
  }
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** Short enough for a row. Degrees keep seven decimals, which is a centimetre of latitude. */
export function brief(value, path = '') {
  if (typeof value === 'number' && !Number.isInteger(value)) {
    const fine = /(latitude|longitude)_deg$/.test(path);
    return String(Number(fine || Math.abs(value) >= 1000 ? value.toFixed(fine ? 7 : 1) : value.toPrecision(4)));
  }
  if (Array.isArray(value)) {
    return `[${value
      .slice(0, 6)
      .map((item) => brief(item))
      .join(', ')}${value.length > 6 ? ', …' : ''}]`;
  }
  return value === '' ? '""' : exact(value).slice(0, 300);
}

export function splitPath(path) {
  const cut = path.lastIndexOf('/') + 1;
  return { namespace: path.slice(0, cut), name: path.slice(cut) };
}

/** Whether every word of a search, already in lower case, is somewhere in the text. */
export function matches(search, text) {
  const lower = text.toLowerCase();
  return search.every((word) => lower.includes(word));
}

export function searchWords(typed) {
  return typed.toLowerCase().split(/\s+/).filter(Boolean);
}
