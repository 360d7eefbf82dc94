"""A user's session in real JupyterLab, started by `burnside lab`."""

import json
import os
from pathlib import Path

import lab
from playwright.sync_api import Locator, Page, expect

# Slow enough to show a progress bar, on any machine.
SLOW = (
    "List([1..25], function(i) local t; t := Runtime();"
    " while Runtime() < t + 100 do od; return i; end);;"
)


def type_in_new_cell(page: Page, code: str) -> Locator:
    lab.command(page, "notebook:insert-cell-below")
    cell = page.locator(".jp-Notebook .jp-Cell.jp-mod-active")
    cell.locator(".cm-content").click()
    page.keyboard.insert_text(code)
    return cell


def run(page: Page, code: str) -> Locator:
    cell = type_in_new_cell(page, code)
    page.keyboard.press("Control+Enter")
    return cell.locator(".jp-OutputArea")


def test_session(tmp_path: Path) -> None:
    notebook = tmp_path / "a notebook.ipynb"
    metadata = {"kernelspec": {"name": "burnside", "display_name": "Burnside"}}
    notebook.write_text(
        json.dumps({"nbformat": 4, "nbformat_minor": 5, "metadata": metadata, "cells": []})
    )
    env = lab.private_environment(tmp_path, "light")
    with (
        lab.lab_server(os.environ["BURNSIDE_PROGRAM"], [str(notebook)], env) as address,
        lab.browser_page() as page,
    ):
        lab.open_notebook(page, address, notebook.name, env)
        expect(run(page, "kept := 6 * 7;; kept")).to_contain_text("42")

        cell = type_in_new_cell(page, "Factoria")
        cell.locator(".jp-mod-completer-enabled").wait_for()
        page.keyboard.press("Tab")
        offered = page.locator(".jp-Completer-item:visible")
        expect(offered.or_(cell.get_by_text("Factorial")).first).to_be_visible()
        if offered.count():
            offered.first.click()
        expect(cell.locator(".cm-content")).to_have_text("Factorial")

        output = run(page, f'Print("before\\n"); {SLOW} Print("after\\n");')
        page.wait_for_function("() => document.body.textContent.includes('s left')")
        expect(output).to_contain_text("after")
        lab.await_idle(page)
        lab.command(page, "docmanager:save")
        saved = json.loads(notebook.read_text())["cells"][-1]["outputs"]
        assert saved == [
            {"output_type": "stream", "name": "stdout", "text": ["before\n", "after\n"]}
        ]

        output = run(page, 'Print("running"); while true do od;')
        expect(output).to_contain_text("running")
        page.locator("[data-command='notebook:interrupt-kernel']").click()
        expect(output).to_contain_text("nterrupt")
        expect(run(page, "kept + 1")).to_contain_text("43")

        # The command ends when the new kernel is connected; a cell sent earlier would be lost.
        page.evaluate(
            "() => { window.done = jupyterapp.commands.execute('notebook:restart-kernel') }"
        )
        page.locator(".jp-Dialog .jp-mod-accept").click()
        page.evaluate("async () => { await window.done }")
        lab.await_idle(page)
        expect(run(page, "IsBound(kept)")).to_contain_text("false")
