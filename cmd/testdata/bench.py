"""Times this kernel and ipykernel through jupyter_client, and prints medians as JSON.

Usage: bench.py start|eager-start|cell REPEATS
"""

import json
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

import zmq
from jupyter_client.blocking.client import BlockingKernelClient
from jupyter_client.manager import KernelManager

KERNELS = ["burnside", "python3"]


@contextmanager
def started(name: str, eager: bool = False) -> Iterator[tuple[BlockingKernelClient, float]]:
    """Yields a client, and the seconds from the launch to the first kernel_info_reply."""
    context: zmq.Context[zmq.Socket[bytes]] = zmq.Context()
    if eager:
        # A client that comes before the ports are open otherwise retries after 100 to 200 ms.
        context.setsockopt(zmq.RECONNECT_IVL, 1)
    manager = KernelManager(kernel_name=name)
    begin = time.perf_counter()
    manager.start_kernel(stderr=subprocess.DEVNULL)
    client = manager.blocking_client()
    client.context = context
    client.start_channels(hb=False)
    try:
        client.kernel_info()
        client.get_shell_msg(timeout=60)
        yield client, time.perf_counter() - begin
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
        context.destroy(linger=0)


def start_time(name: str, eager: bool) -> float:
    with started(name, eager) as (_, seconds):
        return seconds


def round_trip(client: BlockingKernelClient) -> float:
    """Returns the seconds until a trivial cell's result, idle status and reply have come."""
    begin = time.perf_counter()
    client.execute("1 + 1")
    results = []
    while (content := client.get_iopub_msg(timeout=60)["content"]) != {"execution_state": "idle"}:
        results += [content["data"]["text/plain"]] if "data" in content else []
    client.get_shell_msg(timeout=60)
    seconds = time.perf_counter() - begin
    assert results == ["2"], results
    return seconds


def main() -> None:
    what, repeats = sys.argv[1], int(sys.argv[2])
    medians = {}
    for name in KERNELS:
        if what != "cell":
            times = [start_time(name, what == "eager-start") for _ in range(repeats)]
        else:
            with started(name) as (client, _):
                client.wait_for_ready(timeout=60)
                times = [round_trip(client) for _ in range(repeats)]
        medians[name] = statistics.median(times)
    print(json.dumps(medians))


if __name__ == "__main__":
    main()
