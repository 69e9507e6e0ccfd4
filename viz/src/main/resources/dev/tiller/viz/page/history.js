// A history is an array of events in the order of the recording. Each has an `order` and a `time` in seconds.

/** How many events have the field at or below the limit. */
export function countUpTo(history, field, limit) {
  let low = 0;
  let high = history.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (history[middle][field] <= limit) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/** The event in force at the cursor, if there is one. */
export function latest(history, cursor) {
  return history[countUpTo(history, 'order', cursor.order) - 1];
}

export function latestByTime(history, time) {
  return history[countUpTo(history, 'time', time) - 1];
}
