"""The seven registry types, to and from the protocol's words."""

import base64
from typing import Any

import numpy as np
from aspn23 import AspnBase
from pntos.api import Message, RegistryValueTypeUnion
from pntos.api.extended_messages import MarkerMessage, SerializedMessage
from pntos.cobra.utils.lcm_utils import decode_aspn_lcm_msg, marshal_from_lcm, marshal_to_aspn23_lcm

_SERIALIZED = "serialized:"


def encode(value: RegistryValueTypeUnion) -> list[Any]:
    """Returns the type's name and what follows it. Raises ValueError for a value that has no such form."""
    if isinstance(value, bool):
        return ["boolean", value]
    if isinstance(value, int):
        if not -(2**63) <= value < 2**63:
            raise ValueError("it does not fit in 64 bits")
        return ["integer", int(value)]
    if isinstance(value, float):
        return ["real", float(value)]
    if isinstance(value, str):
        return ["text", value]
    if isinstance(value, list):
        return ["text_list", list(value)]
    if isinstance(value, np.ndarray):
        return ["real_array", list(value.shape), value.ravel().tolist()]
    form, nanos, data = _pack(value.wrapped_message)
    return ["message", value.source_identifier, form, nanos, base64.b64encode(data).decode()]


def decode(words: list[Any]) -> RegistryValueTypeUnion:
    """Undoes :func:`encode`."""
    match words:
        case ["boolean", bool(value)] | ["integer", int(value)] | ["real", float(value)] | ["text", str(value)]:
            return value
        case ["text_list", list(texts)]:
            return texts
        case ["real_array", list(shape), list(numbers)]:
            return np.array(numbers, dtype=np.float64).reshape(shape)
        case ["message", str(source), str(form), int(nanos), str(data)]:
            return Message(_unpack(form, nanos, base64.b64decode(data)), source)
    raise ValueError(f"{words!r} is not a value")


def _pack(payload: AspnBase) -> tuple[str, int, bytes]:
    if isinstance(payload, SerializedMessage):
        return _SERIALIZED + payload.identifier, payload.elapsed_nsec, payload.data
    if isinstance(payload, MarkerMessage):
        return "marker", payload.elapsed_nsec, b""
    lcm = marshal_to_aspn23_lcm(payload)
    if lcm is None:
        raise ValueError(f"a {type(payload).__name__} has no LCM form")
    return "lcm", 0, lcm.encode()  # type: ignore[no-untyped-call]


def _unpack(form: str, nanos: int, data: bytes) -> AspnBase:
    if form.startswith(_SERIALIZED):
        return SerializedMessage(nanos, form.removeprefix(_SERIALIZED), data)
    if form == "marker":
        return MarkerMessage(nanos)
    lcm = decode_aspn_lcm_msg(data)
    payload = None if lcm is None else marshal_from_lcm(lcm)
    if payload is None or isinstance(payload, list):
        raise ValueError("the bytes are not one ASPN-23 message")
    return payload
