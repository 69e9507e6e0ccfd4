"""Generates trees, ticks them on py_trees, and prints each with what happened, one JSON object a line."""

import json
import random
import sys
import time

from py_trees import behaviours, composites, decorators, idioms, timers
from py_trees.behaviour import Behaviour
from py_trees.blackboard import Blackboard
from py_trees.common import ComparisonExpression, OneShotPolicy, ParallelPolicy, Status

LETTERS = {"S": Status.SUCCESS, "F": Status.FAILURE, "R": Status.RUNNING}
TICKS = 14
CONVERSIONS = [
    "Inverter",
    "RunningIsFailure",
    "RunningIsSuccess",
    "FailureIsSuccess",
    "FailureIsRunning",
    "SuccessIsFailure",
    "SuccessIsRunning",
    "PassThrough",
    "Count",
]
DECORATORS = [*CONVERSIONS, "Repeat", "Retry", "Timeout", "OneShot", "Condition", "EternalGuard", "StatusToBlackboard"]
COMPOSITES = ["Sequence", "Selector", "Parallel"] * 4 + ["PickUp", "EitherOr", "OneShotIdiom"]
LEAVES = ["Leaf"] * 12 + ["TickCounter", "SuccessEveryN", "StatusQueue", "Timer"]

events = []
now = 0
time.monotonic = time.time = lambda: now


class Leaf(Behaviour):
    def __init__(self, name, script):
        super().__init__(name)
        self.script, self.cursor = script, 0

    def initialise(self):
        events.append(f"start {self.name}")

    def update(self):
        events.append(self.name)
        self.cursor += 1
        return LETTERS[self.script[(self.cursor - 1) % len(self.script)]]

    def terminate(self, new_status):
        # py_trees also stops leaves that had finished already; only the end of a run is compared.
        if new_status != Status.INVALID:
            events.append(f"{new_status.name} {self.name}")
        elif self.status == Status.RUNNING:
            events.append(f"HALTED {self.name}")


def generate(dice, depth, name):
    kinds = LEAVES if depth == 0 or dice.random() < 0.1 else dice.choice([COMPOSITES, DECORATORS])
    kind = dice.choice(kinds)
    count = 0 if kinds is LEAVES else 1 if kinds is DECORATORS or kind == "OneShotIdiom" else dice.randint(2, 3)
    return {
        "kind": kind,
        "name": name,
        "flag": dice.random() < 0.5,
        "n": dice.randint(1, 3),
        "script": "".join(dice.choices("SSFRR", k=dice.randint(1, 5))),
        "children": [generate(dice, depth - 1, f"{name}{i}") for i in range(2 if kind == "EitherOr" else count)],
    }


def build(spec):
    kind, name, flag, n, script = (spec[field] for field in ("kind", "name", "flag", "n", "script"))
    children = [build(child) for child in spec["children"]]
    once = OneShotPolicy.ON_COMPLETION if flag else OneShotPolicy.ON_SUCCESSFUL_COMPLETION
    if kind in CONVERSIONS:
        return getattr(decorators, kind)(name, children[0])
    policies = [
        ParallelPolicy.SuccessOnAll(flag),
        ParallelPolicy.SuccessOnOne(),
        ParallelPolicy.SuccessOnSelected(children[1:], flag),
    ]
    choices = [ComparisonExpression("now", m, lambda tick, m: tick % m == 0) for m in (2, 3)]
    return {
        "Leaf": lambda: Leaf(name, script),
        "TickCounter": lambda: behaviours.TickCounter(name, n, Status.SUCCESS),
        "SuccessEveryN": lambda: behaviours.SuccessEveryN(name, n),
        "StatusQueue": lambda: behaviours.StatusQueue(
            name, [LETTERS[letter] for letter in script], Status.FAILURE if flag else None
        ),
        "Timer": lambda: timers.Timer(name, n - 0.5),
        "Sequence": lambda: composites.Sequence(name, flag, children),
        "Selector": lambda: composites.Selector(name, flag, children),
        "Parallel": lambda: composites.Parallel(name, policies[n - 1], children),
        "PickUp": lambda: idioms.pick_up_where_you_left_off(name, children),
        "EitherOr": lambda: idioms.either_or(choices, children, name),
        # The idiom appends to a Sequence that it is given, which would change that Sequence.
        "OneShotIdiom": lambda: idioms.oneshot(decorators.PassThrough(name, children[0]), name, f"{name}_once", once),
        "Repeat": lambda: decorators.Repeat(name, children[0], n),
        "Retry": lambda: decorators.Retry(name, children[0], n),
        "Timeout": lambda: decorators.Timeout(name, children[0], n - 0.5),
        "OneShot": lambda: decorators.OneShot(name, children[0], once),
        "Condition": lambda: decorators.Condition(name, children[0], LETTERS[script[0]]),
        "EternalGuard": lambda: decorators.EternalGuard(name, children[0], lambda: now % (n + 2) != n),
        "StatusToBlackboard": lambda: decorators.StatusToBlackboard(name, children[0], f"{name}_status"),
    }[kind]()


for seed in range(int(sys.argv[1])):
    dice = random.Random(seed)
    Blackboard.clear()
    spec = generate(dice, 3, "n")
    root = build(spec)
    steps = []
    for now in range(TICKS):
        Blackboard.set("now", now)
        halt = dice.random() < 0.1
        if halt:
            root.stop(Status.INVALID)
        else:
            root.tick_once()
        steps.append({"halt": halt, "status": root.status.name, "events": events[:]})
        events.clear()
    print(json.dumps({"seed": seed, "tree": spec, "steps": steps}))
