"""The prompt, on a pseudo-terminal."""

import os
import shlex
from pathlib import Path
from typing import Any

import pexpect

PROMPT = "burnside> "
UP = "\x1b[A"


def start(home: Path) -> Any:
    env = os.environ | {"HOME": str(home), "XDG_CONFIG_HOME": str(home), "TERM": "xterm"}
    session = pexpect.spawn(shlex.quote(os.environ["BURNSIDE_PROGRAM"]), env=env, timeout=60)
    session.expect_exact(PROMPT)
    return session


def enter(session: Any, keys: str, *answers: str) -> None:
    session.send(keys)
    for answer in answers:
        session.expect_exact(answer)


def test_editing_interrupts_and_history(tmp_path: Path) -> None:
    session = start(tmp_path)
    enter(session, "double := function(n)\r", "      > ")
    enter(session, "return 2 * n; end;;\r", "\n", PROMPT)
    enter(session, "[1,\r", "      > ")
    enter(session, "\x03", PROMPT)
    enter(session, 'Print(1000 + 1, "\\n"); while true do od;\r', "1001")
    enter(session, "\x03", "nterrupt", PROMPT)
    enter(session, "doubl\t(21)\r", "42", PROMPT)
    enter(session, "Factoria\t(10)\r", "3628800", PROMPT)
    session.sendeof()
    assert session.wait() == 0

    session = start(tmp_path)
    enter(session, UP + "\r", "3628800", PROMPT)
    session.sendline("QUIT;")
    assert session.wait() == 0


def test_progress_bar_is_drawn_in_place_and_erased(tmp_path: Path) -> None:
    session = start(tmp_path)
    session.send("List([1..1000], function(i) while i > 500 do od; return i; end);;\r")
    for _ in range(2):
        session.expect(r"\x1b\[K\x1b\[\d+D")
    assert b"\n" not in session.before
    enter(session, "\x03", "\x1b[K", PROMPT)
    session.sendeof()
    assert session.wait() == 0
