"""Runs Cobra's own pos_ins app on a given log, without copying the input channels into its output."""

import dataclasses
import importlib
import sys
from typing import Any


def main(log: str, solution: str) -> None:
    app: Any = importlib.import_module("pntos.apps.standard.pos_ins")
    as_shipped = app.LcmLogTransportConfig

    def without_copying(**settings: Any) -> Any:
        changed = {"input_file": log, "output_file": solution, "record_input_channels": False}
        return dataclasses.replace(as_shipped(**settings), **changed)

    app.LcmLogTransportConfig = without_copying
    app.main()


if __name__ == "__main__":
    main(*sys.argv[1:])
