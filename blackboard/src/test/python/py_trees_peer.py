"""Runs client operations on py_trees, one JSON array a line, and prints each outcome with its activity."""

import json
import sys
from types import SimpleNamespace

from py_trees.blackboard import Blackboard, Client
from py_trees.common import Access

clients = {}


def shown(value):
    if isinstance(value, SimpleNamespace):
        return f"Battery[percentage={value.percentage}]"
    return "null" if value is None else str(value).lower()


def parsed(text):
    return SimpleNamespace(percentage=int(text[1:])) if text.startswith("%") else json.loads(text)


def users(ids):
    return ",".join(sorted(Blackboard.clients[client] for client in ids))


def state():
    return ";".join(
        f"{key}={shown(Blackboard.storage.get(key))} r:{users(meta.read)} w:{users(meta.write | meta.exclusive)}"
        for key, meta in sorted(Blackboard.metadata.items())
    )


def perform(operation, name, key="", first="", second=""):
    if operation == "reset":
        Blackboard.clear()
        return Blackboard.enable_activity_stream()
    if operation == "client":
        clients[name] = Client(name=name, namespace=key)
        return None
    client = clients[name]
    return {
        "register": lambda: client.register_key(key, Access[first], remap_to=second or None),
        "require": lambda: client.register_key(key, Access[first], required=True, remap_to=second or None),
        "verify": client.verify_required_keys_exist,
        "is_registered": lambda: client.is_registered(key, Access[first]),
        "absolute_name": lambda: client.absolute_name(key),
        "get": lambda: client.get(key),
        "exists": lambda: client.exists(key),
        "set": lambda: client.set(key, parsed(first)),
        "set_if_absent": lambda: client.set(key, parsed(first), overwrite=False),
        "unset": lambda: client.unset(key),
        "unregister_key": lambda: client.unregister_key(key, clear=first == "true"),
        "unregister": lambda: client.unregister(clear=first == "true"),
    }[operation]()


for line in sys.stdin:
    try:
        outcome = shown(perform(*json.loads(line)))
    except (AttributeError, KeyError) as error:
        outcome = type(error).__name__
    activity = sorted(
        f"{item.activity_type} {item.key} {item.client_name} {shown(item.previous_value)} {shown(item.current_value)}"
        for item in Blackboard.activity_stream.data
    )
    Blackboard.activity_stream.clear()
    print(outcome, ";".join(activity), state(), sep=" | ")
