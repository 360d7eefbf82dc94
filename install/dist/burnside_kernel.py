"""The `burnside` command of the wheel: runs the program in the kernel's folder."""

import os
import signal
import subprocess
import sys
from importlib.metadata import files


def find_program() -> str:
    for file in files("burnside-kernel") or []:
        if file.stem == "burnside" and file.parent.name == "burnside":
            path = os.path.normpath(str(file.locate()))
            if os.path.exists(path):
                return path
    sys.exit("burnside: the program has been removed; install the wheel again")


def main() -> None:
    command = [find_program(), *sys.argv[1:]]
    if os.name == "posix":
        os.execv(command[0], command)
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl-C is for the program
    sys.exit(subprocess.call(command))


if __name__ == "__main__":
    main()
