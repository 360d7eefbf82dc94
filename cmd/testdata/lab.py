"""Real JupyterLab in headless Chromium. As a script, it takes a notebook's picture:

    python3 lab.py ./burnside NOTEBOOK.ipynb OUT.png [--theme dark] [--trusted] [--run]

Chromium is looked for on PATH.
"""

import argparse
import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import quote

from playwright.sync_api import Page, expect, sync_playwright

PATIENCE_MS = 90_000


@contextmanager
def browser_page(width: int = 1200, height: int = 900) -> Iterator[Page]:
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=chromium, args=["--disable-gpu", "--disable-quic"]
        )
        page = browser.new_page(viewport={"width": width, "height": height})
        page.set_default_timeout(PATIENCE_MS)
        expect.set_options(timeout=PATIENCE_MS)
        yield page
        browser.close()


def private_environment(home: Path, theme: str) -> dict[str, str]:
    """Keeps JupyterLab away from the user's own settings, and off the network."""
    settings = {
        "apputils-extension/themes": {"theme": f"JupyterLab {theme.title()}"},
        "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
        "notebook-extension/tracker": {"windowingMode": "none"},
    }
    for plugin, values in settings.items():
        path = home / f"config/lab/user-settings/@jupyterlab/{plugin}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(values))
    return os.environ | {
        "JUPYTER_DATA_DIR": str(home / "data"),
        "JUPYTER_CONFIG_DIR": str(home / "config"),
        "JUPYTER_RUNTIME_DIR": str(home / "runtime"),
        "JUPYTER_TOKEN": secrets.token_hex(16),
    }


@contextmanager
def lab_server(program: str, arguments: list[str], env: dict[str, str]) -> Iterator[str]:
    """Runs `burnside lab` and yields the address that it serves."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    options = [
        "--ip=127.0.0.1",
        "--ServerApp.port_retries=0",
        "--log-level=WARN",
        "--LabApp.expose_app_in_browser=True",
        "--LabApp.extension_manager=readonly",
        "--LanguageServerManager.autodetect=False",
    ]
    command = [program, "lab", *arguments, "--no-browser", f"--port={port}", "--", *options]
    with subprocess.Popen(command, env=env, stdin=subprocess.DEVNULL) as server:
        try:
            while not is_listening(port):
                if server.poll() is not None:
                    sys.exit("JupyterLab did not start")
                time.sleep(0.1)
            yield f"http://127.0.0.1:{port}"
        finally:
            server.terminate()


def is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def await_idle(page: Page) -> None:
    page.wait_for_function(
        """() => {
          const context = window.jupyterapp?.shell.currentWidget?.sessionContext;
          return context?.isReady && context.session?.kernel?.status === "idle";
        }"""
    )


def command(page: Page, name: str) -> None:
    """Runs one of JupyterLab's commands to its end."""
    page.evaluate("async name => { await window.jupyterapp.commands.execute(name); }", name)


def open_notebook(page: Page, address: str, name: str, env: dict[str, str]) -> None:
    page.goto(f"{address}/lab/tree/{quote(name)}?token={env['JUPYTER_TOKEN']}")
    await_idle(page)
    page.locator("#jupyterlab-splash").wait_for(state="detached")


def main() -> None:
    parser = argparse.ArgumentParser(description="Take a notebook's picture in JupyterLab.")
    parser.add_argument("program", type=Path, help="the burnside program")
    parser.add_argument("notebook", type=Path, help="its folder is copied, and left unchanged")
    parser.add_argument("picture", type=Path)
    parser.add_argument("--theme", choices=["light", "dark"], default="light")
    parser.add_argument("--trusted", action="store_true", help="keep the outputs' styles")
    parser.add_argument("--run", action="store_true", help="run all cells first")
    parser.add_argument("--width", type=int, default=1100)
    parser.add_argument("--height", type=int, help="in pixels; by default the whole notebook")
    args = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch:
        home = Path(scratch)
        folder = shutil.copytree(args.notebook.parent, home / "notebooks")
        notebook = Path(folder, args.notebook.name)
        env = private_environment(home, args.theme)
        if args.trusted:
            subprocess.run(["jupyter-trust", notebook], env=env, check=True)
        with (
            lab_server(str(args.program.resolve()), [str(notebook)], env) as address,
            browser_page(args.width, args.height or 900) as page,
        ):
            open_notebook(page, address, notebook.name, env)
            command(page, "application:toggle-left-area")
            if args.run:
                command(page, "notebook:run-all-cells")
            page.wait_for_timeout(1500)  # for MathJax
            cells = page.locator(".jp-Notebook .jp-Cell")
            first, last = cells.first.bounding_box(), cells.last.bounding_box()
            if args.height is None and first and last:
                height = int(last["y"] + last["height"] - first["y"]) + 200
                page.set_viewport_size({"width": args.width, "height": height})
            cells.first.scroll_into_view_if_needed()
            page.wait_for_timeout(1500)
            page.screenshot(path=args.picture)


if __name__ == "__main__":
    main()
