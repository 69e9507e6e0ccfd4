"""Prints vectors.txt: payloads and frames as pycyphal writes them. Needs CYPHAL_PATH."""

import pycyphal

# isort: split
import nunavut_support
import uavcan.diagnostic
import uavcan.file
import uavcan.node.port
import uavcan.pnp
import uavcan.primitive.array
import uavcan.primitive.scalar
import uavcan.register
import uavcan.si.sample.length
import uavcan.si.unit.angle
from pycyphal.transport import MessageDataSpecifier, Priority, ServiceDataSpecifier
from pycyphal.transport.commons.high_overhead_transport import serialize_transfer
from pycyphal.transport.serial import SerialFrame
from pycyphal.transport.udp import UDPFrame

UNIQUE_ID = list(range(1, 17))


def payload(label, dtype, **fields):
    value = nunavut_support.update_from_builtin(dtype(), fields)
    print(label, b"".join(nunavut_support.serialize(value)).hex())


def mask(size, *ids):
    return {"mask": [i in ids for i in range(size)]}


def payloads():
    node, file, register = uavcan.node, uavcan.file, uavcan.register
    payload("heartbeat", node.Heartbeat_1, uptime=70000, health=2, mode=3, vendor_specific_status_code=200)
    payload(
        "info",
        node.GetInfo_1.Response,
        protocol_version=[1, 0],
        software_version=[3, 14],
        unique_id=UNIQUE_ID,
        name="com.example.imu",
    )
    payload("command", node.ExecuteCommand_1.Request, command=65533, parameter="imu.bin")
    payload("command_result", node.ExecuteCommand_1.Response, status=5, output="busy")
    for label, subscribers in ("ports", {"sparse_list": [[8191]]}), ("ports_masked", mask(8192, *range(300))):
        payload(
            label,
            node.port.List_1,
            publishers={"sparse_list": [[100], [7509]]},
            subscribers=subscribers,
            clients=mask(512, 430),
            servers=mask(512, 0, 384, 511),
        )
    payload("diagnostic", uavcan.diagnostic.Record_1, timestamp=123456789, severity=4, text="zu heiß")
    payload("allocation", uavcan.pnp.NodeIDAllocationData_2, node_id=300, unique_id=UNIQUE_ID)
    payload("hashed_request", uavcan.pnp.NodeIDAllocationData_1, unique_id_hash=0x060504030201)
    payload("hashed_grant", uavcan.pnp.NodeIDAllocationData_1, unique_id_hash=0x060504030201, allocated_node_id=[[9]])
    payload("list", register.List_1.Request, index=258)
    payload("list_name", register.List_1.Response, name={"name": "m.motor.gain"})
    payload("read", register.Access_1.Request, name={"name": "a.b"})
    payload("reading", register.Access_1.Response, persistent=True, value={"string": {"value": "Grüße"}})
    values = {"unstructured": [0, 255], "bit": [True, False, True]}
    for bits in 64, 32, 16, 8:
        values[f"integer{bits}"] = [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1]
        values[f"natural{bits}"] = [0, 2**bits - 1]
    for bits in 64, 32, 16:
        values[f"real{bits}"] = [0.1, -65504, 1e-7]
    for kind, value in values.items():
        payload(kind, register.Access_1.Response, mutable=True, value={kind: {"value": value}})
    path = {"path": "a/b.bin"}
    payload("file_info_request", file.GetInfo_0.Request, path=path)
    payload(
        "file_info",
        file.GetInfo_0.Response,
        size=2**33,
        unix_timestamp_of_last_modification=1700000000,
        is_file_not_directory=True,
        is_readable=True,
    )
    payload("file_list", file.List_0.Request, entry_index=3, directory_path=path)
    payload("file_move", file.Modify_1.Request, overwrite_destination=True, source=path, destination={"path": "c"})
    payload("file_entry", file.List_0.Response, entry_base_name=path)
    payload("file_read", file.Read_1.Request, offset=2**33, path=path)
    payload("file_chunk", file.Read_1.Response, error=0, data={"value": [1, 2, 3]})
    payload("file_write", file.Write_1.Request, offset=256, path=path, data={"value": [1, 2, 3]})
    payload("scalar", uavcan.primitive.scalar.Integer16_1, value=-2)
    payload("array", uavcan.primitive.array.Real32_1, value=[1.5, -2])
    payload("quaternion", uavcan.si.unit.angle.Quaternion_1, wxyz=[1, 0, 0.5, 0])
    payload("sample", uavcan.si.sample.length.WideVector3_1, meter=[1, 2, 0.1])


def frames(kind, data, mtu, **envelope):
    def frame(index, last, piece):
        return kind(index=index, end_of_transfer=last, payload=piece, user_data=0, **envelope)

    return serialize_transfer([memoryview(data)], mtu, frame)


def transfers():
    request = {
        "priority": Priority.FAST,
        "source_node_id": 1000,
        "destination_node_id": 42,
        "data_specifier": ServiceDataSpecifier(430, ServiceDataSpecifier.Role.REQUEST),
        "transfer_id": 2**63 + 5,
    }
    for frame in frames(UDPFrame, bytes(range(22)), 12, **request):
        print(f"udp_{frame.index}", b"".join(frame.compile_header_and_payload()).hex())
    message = request | {"source_node_id": None, "destination_node_id": None}
    message |= {"data_specifier": MessageDataSpecifier(8165), "transfer_id": 0}
    # Around these sizes the last run of non-zero bytes fills a stuffing block exactly.
    for size in 0, 247, 248, 249, 600:
        for frame in frames(SerialFrame, b"\x07" * size, 1024, **message):
            print(f"serial_{size}", frame.compile_into(bytearray(2048)).hex())


print(f"# Recorded from pycyphal {pycyphal.__version__} by src/test/python/record_vectors.py.")
payloads()
transfers()
