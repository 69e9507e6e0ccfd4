"""The tick workloads on py_trees, and batches on Cobra's registry. Prints NAME=VALUE lines."""

import argparse
import statistics
import tempfile
import timeit
from collections.abc import Callable

from py_trees.behaviour import Behaviour
from py_trees.blackboard import Client
from py_trees.common import Access, Status
from py_trees.composites import Selector, Sequence

WIDTH, DEPTH, BRANCHES, LINKS = 10, 3, 20, 100
TESTS: list[Callable[[float], bool]] = [
    lambda x: x > 0.5,
    lambda x: x < -0.5,
    lambda x: x >= 0.25,
    lambda x: x <= -0.25,
]
STEPS: list[Callable[[float], float]] = [lambda x: x + 3, lambda x: x * 0.5, lambda x: x - 1, lambda x: x * 1.5]


class Counter(Behaviour):
    def __init__(self, index: int, answer: Status) -> None:
        super().__init__("counter")
        self.step = index % 4 + 1
        self.answer = answer
        self.count = 0

    def update(self) -> Status:
        self.count += self.step
        return self.answer


class Check(Behaviour):
    def __init__(self, index: int) -> None:
        super().__init__("check")
        self.test = TESTS[index % 4]
        self.key = f"level{index}"
        self.board = self.attach_blackboard_client()
        self.board.register_key(self.key, Access.READ)

    def update(self) -> Status:
        return Status.SUCCESS if self.test(self.board.get(self.key)) else Status.FAILURE


class Link(Behaviour):
    def __init__(self, index: int) -> None:
        super().__init__("link")
        self.step = STEPS[index % 4]
        self.source, self.target = f"k{index}", f"k{index + 1}"
        self.board = self.attach_blackboard_client()
        self.board.register_key(self.source, Access.READ)
        self.board.register_key(self.target, Access.WRITE)

    def update(self) -> Status:
        self.board.set(self.target, self.step(self.board.get(self.source)))
        return Status.SUCCESS


def four_classes(base: type[Behaviour]) -> Callable[..., Behaviour]:
    """Makes leaves of four classes in turn, as the other sides have."""
    classes: list[Callable[..., Behaviour]] = [type(f"{base.__name__}{i}", (base,), {}) for i in range(4)]
    return lambda index, *rest: classes[index % 4](index, *rest)


counter, check, link = four_classes(Counter), four_classes(Check), four_classes(Link)


def write(key: str, value: float) -> None:
    sensor = Client(name="sensor")
    sensor.register_key(key, Access.WRITE)
    sensor.set(key, value)


def wide(depth: int = DEPTH, index: int = 0) -> Behaviour:
    if depth == 0:
        return counter(index, Status.SUCCESS)
    return Sequence("steps", True, [wide(depth - 1, index * WIDTH + i) for i in range(WIDTH)])


def reactive() -> Behaviour:
    for i in range(BRANCHES):
        write(f"level{i}", 1 if (i % 2 == 0) == (i == BRANCHES - 1) else -1)
    branches: list[Behaviour] = [
        Sequence("mode", False, [check(i), counter(i, Status.RUNNING)]) for i in range(BRANCHES)
    ]
    return Selector("modes", False, branches)


def chain() -> Behaviour:
    write("k0", 100)
    return Sequence("chain", True, [link(i) for i in range(LINKS)])


def answer(root: Behaviour) -> float:
    last = root.children[-1]
    if isinstance(last, Link):
        return float(last.board.get(last.target))
    return sum(leaf.count for leaf in root.iterate() if isinstance(leaf, Counter))


def microseconds(work: Callable[[], object]) -> float:
    timer = timeit.Timer(work)
    calls, _ = timer.autorange()
    return statistics.median(timer.repeat(3, calls)) / calls * 1e6


def cobra_batch_microseconds() -> float:
    # Imported here, so that comparing answers needs only py_trees.
    from pntos.cobra.standard_plugins.StandardRegistryPlugin import StandardRegistry

    values = {f"in{i}": i + 0.5 for i in range(10)}
    with tempfile.TemporaryDirectory() as folder:
        registry = StandardRegistry(lambda level, message: None, folder)

        def batch() -> None:
            store = registry.batch_start("chain")
            for key, value in values.items():
                store.set_value(key, value)
            store.batch_end()

        return microseconds(batch)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["time", "answers"], help="microseconds a tick, or the answer after some ticks")
    parser.add_argument("--ticks", type=int, default=3)
    arguments = parser.parse_args()
    for name, root in {"WIDE": wide(), "REACTIVE": reactive(), "CHAIN": chain()}.items():
        if arguments.what == "time":
            print(f"{name}={microseconds(root.tick_once)}")
        else:
            for _ in range(arguments.ticks):
                root.tick_once()
            print(f"{name}={answer(root)}")
    if arguments.what == "time":
        print(f"COBRA_BATCH={cobra_batch_microseconds()}")


if __name__ == "__main__":
    main()
