"""Keeps chosen groups of Cobra's registry the same as Tiller's blackboard."""

import threading
from collections.abc import Callable, Sequence
from itertools import groupby

from pntos.api import KeyValueStore, Registry

from . import values
from .child import Line

# The two switches by which Cobra's own display shuts a channel off.
_CHANNEL_SWITCHES = ("enabled_mediator", "enabled_source")


class Mirror:
    """Collects Cobra's writes, from any thread, and applies Tiller's without sending them back."""

    def __init__(self, registry: Registry, patterns: Sequence[str], warn: Callable[[str], None]) -> None:
        self._registry = registry
        self._patterns = patterns
        self._warn = warn
        self._lock = threading.Lock()
        self._changes: dict[tuple[str, str], Line] = {}
        self._applied: dict[tuple[str, str], object] = {}
        self._switched: set[tuple[str, str]] = set()
        self._warned: set[tuple[str, str]] = set()
        self._open = True
        registry.request_notify_new_group(self._watch)
        for group in registry.group_array or []:
            self._watch(group)

    def take_changes(self) -> list[Line]:
        """Returns the latest write to each key since the last call, in an order that does not depend on hashing."""
        with self._lock:
            changes, self._changes = self._changes, {}
        return [changes[name] for name in sorted(changes)]

    def apply(self, lines: list[Line]) -> None:
        """Makes Tiller's changes, as one batch for each run of lines about one group."""
        for group, run in groupby(lines, key=lambda line: str(line[1])):
            with self._registry.batch_start(group) as store:
                for verb, _, key, *words in run:
                    self._apply_one(store, group, verb, key, words)
            self._applied.clear()

    def close(self) -> None:
        """Stops collecting, and switches back on any channel that the mission switched off."""
        self._open = False
        for group, key in sorted(self._switched):
            with self._registry.batch_start(group) as store:
                store[key] = True

    def _apply_one(self, store: KeyValueStore, group: str, verb: str, key: str, words: Line) -> None:
        if verb == "refused":
            self._warn_once(group, key, f"was refused by Tiller: {words[0]}")
        elif verb == "set":
            store[key] = self._applied[group, key] = values.decode(words)
            if key in _CHANNEL_SWITCHES and group.startswith("ui/channel/"):
                self._switched.add((group, key))
        elif key in store:
            self._applied[group, key] = None
            store.remove_key(key)

    def _watch(self, group: str) -> None:
        if self._open and any(group == p or (p.endswith("*") and group.startswith(p[:-1])) for p in self._patterns):
            with self._registry.batch_start(group) as store:
                store.request_notify(None, self._changed)
                self._changed(group, store.keys() or [], store)

    def _changed(self, group: str, keys: list[str], store: KeyValueStore) -> None:
        if not self._open:
            return
        present = set(store)
        for key in sorted(keys):
            value = store[key] if key in present else None
            if self._applied.get((group, key), self) is value:
                continue
            try:
                line = ["unset", group, key] if value is None else ["set", group, key, *values.encode(value)]
            except ValueError as error:
                self._warn_once(group, key, f"is not mirrored: {error}.")
                continue
            with self._lock:
                self._changes[group, key] = line

    def _warn_once(self, group: str, key: str, what: str) -> None:
        if (group, key) not in self._warned:
            self._warned.add((group, key))
            self._warn(f"Key '{key}' of group '{group}' {what}")
