"""The installed kernel, as jupyter-kernel-test and jupyter_client see it."""

import os
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from typing import Any

import jupyter_kernel_test
import pytest
from jupyter_client.blocking.client import BlockingKernelClient
from jupyter_client.manager import KernelManager

PATIENCE = 60

Kernel = tuple[KernelManager, BlockingKernelClient]


class TestConformance(jupyter_kernel_test.KernelTests):  # type: ignore[misc]
    kernel_name = "burnside"
    language_name = "gap"
    file_extension = ".g"
    code_hello_world = 'Print("hello, world\\n");'
    code_generate_error = 'Error("on purpose");'
    code_inspect_sample = "Factorial"
    code_history_pattern = "6 ? 7*"

    def setUp(self) -> None:
        self.completion_samples = [{"text": "Factoria", "matches": {"Factorial"}}]
        self.complete_code_samples = ["1", "x := 1;", "f := function() end;"]
        self.incomplete_code_samples = ["for i in [1..3] do", "[1, 2,", "f := function(x)"]
        self.invalid_code_samples = ["1 + ;", "od;"]
        self.code_execute_result = [{"code": "6 * 7", "result": "42"}]
        self.code_display_data = [{"code": "1/2; 0", "mime": "text/plain"}]
        self.supported_history_operations: Any = ("tail", "range", "search")

    # No cell pages, clears its output or writes to stderr.
    test_pager: Any = None
    test_clear_output: Any = None
    test_execute_stderr: Any = None


class TestWelcome(jupyter_kernel_test.IopubWelcomeTests):  # type: ignore[misc]
    kernel_name = "burnside"
    support_iopub_welcome = True


@pytest.fixture(params=["tcp", "ipc"])
def kernel(request: pytest.FixtureRequest) -> Iterator[Kernel]:
    with tempfile.TemporaryDirectory() as folder:
        ip = "127.0.0.1" if request.param == "tcp" else f"{folder}/k"
        manager = KernelManager(kernel_name="burnside", transport=request.param, ip=ip)
        manager.start_kernel()
        client = manager.blocking_client()
        client.start_channels()
        client.wait_for_ready(timeout=PATIENCE)
        yield manager, client
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def value_of(client: BlockingKernelClient, expression: str) -> str | None:
    reply = client.execute("", user_expressions={"x": expression}, reply=True, timeout=PATIENCE)
    result = reply["content"]["user_expressions"]["x"]
    return str(result["data"]["text/plain"]) if result["status"] == "ok" else None


def start_endless_cell(client: BlockingKernelClient) -> None:
    client.execute('kept := 5;; Print("running"); while true do od;')
    while client.get_iopub_msg(timeout=PATIENCE)["msg_type"] != "stream":
        pass


def test_interrupts_keep_variables_and_abort_the_queue(kernel: Kernel) -> None:
    manager, client = kernel
    for interrupt in (manager.interrupt_kernel, partial(manager.signal_kernel, signal.SIGINT)):
        start_endless_cell(client)
        client.execute("kept := 0;;")
        client.comm_info()
        interrupt()
        statuses = [client.get_shell_msg(timeout=PATIENCE)["content"]["status"] for _ in range(3)]
        assert statuses == ["error", "aborted", "ok"]
        assert value_of(client, "kept") == "5"


@pytest.mark.parametrize("killed", [False, True])
def test_restart_during_a_cell(kernel: Kernel, killed: bool) -> None:
    manager, client = kernel
    start_endless_cell(client)
    manager.restart_kernel(now=killed)
    client.wait_for_ready(timeout=PATIENCE)
    assert value_of(client, "kept") is None


def test_installing_and_removing_leave_a_running_kernel_alone(kernel: Kernel) -> None:
    _, client = kernel
    for command in ("install", "uninstall", "install"):
        subprocess.run([os.environ["BURNSIDE_PROGRAM"], command], check=True)
        assert value_of(client, "6 * 7") == "42"


def test_kernel_exits_with_its_parent() -> None:
    parent = (
        "import os, jupyter_client.manager as m\n"
        "kernel = m.start_new_kernel(kernel_name='burnside')\n"
        "kernel[1].execute('while true do od;')\n"
        "os._exit(7)"
    )
    # The kernel inherits the pipes, so they close only when it has exited too.
    ended = subprocess.run(
        [sys.executable, "-c", parent], capture_output=True, timeout=PATIENCE, check=False
    )
    assert ended.returncode == 7
