"""Our notebooks under nbconvert and papermill, and the exports in LaTeX and in a browser."""

import json
import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

import lab
import nbformat
import pytest
from test_lab import SLOW

EXAMPLES = Path(__file__).parents[2] / "notebooks" / "examples"
ALL = sorted(path.name for path in EXAMPLES.glob("*.ipynb"))
SAMPLE = ALL if os.environ.get("BURNSIDE_LONG") == "1" else ["tour.ipynb"]
RUNNERS = {
    "nbconvert": [
        "jupyter-nbconvert",
        "--execute",
        "--to=notebook",
        "--output=out.ipynb",
        "in.ipynb",
    ],
    "papermill": ["papermill", "in.ipynb", "out.ipynb"],
}


@pytest.fixture(autouse=True)
def copy_of_examples(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(shutil.copytree(EXAMPLES, tmp_path / "examples"))


def call(*command: str) -> None:
    subprocess.run(command, check=True, stdin=subprocess.DEVNULL)


def burnside(*arguments: str) -> None:
    call(os.environ["BURNSIDE_PROGRAM"], *arguments)


def write_notebook(*cells: tuple[str, str]) -> None:
    """Writes in.ipynb in nbformat 4.4, which has no cell ids."""
    unrun: dict[str, Any] = {"outputs": [], "execution_count": None}
    notebook = {
        "nbformat": 4,
        "nbformat_minor": 4,
        "metadata": {"kernelspec": {"name": "burnside", "display_name": "B", "language": "gap"}},
        "cells": [
            {"cell_type": kind, "source": source, "metadata": {}}
            | (unrun if kind == "code" else {})
            for kind, source in cells
        ],
    }
    Path("in.ipynb").write_text(json.dumps(notebook))


@pytest.mark.parametrize("runner", RUNNERS)
@pytest.mark.parametrize("name", SAMPLE)
def test_examples_run_with_our_results(name: str, runner: str) -> None:
    shutil.copy(name, "in.ipynb")
    call(*RUNNERS[runner])
    burnside("run", "--check", "out.ipynb")


@pytest.mark.parametrize("runner", RUNNERS)
def test_progress_is_not_saved(runner: str) -> None:
    write_notebook(("code", f'{SLOW} Print("a"); {SLOW} 1'))
    call(*RUNNERS[runner])
    outputs = json.loads(Path("out.ipynb").read_text())["cells"][0]["outputs"]
    assert [output["output_type"] for output in outputs] == ["stream", "execute_result"]


def test_what_we_write_is_what_nbformat_would() -> None:
    write_notebook(
        ("markdown", "χ"), ("code", 'Print("a\\nb"); 1/2; Plot([1, 2], [3, 4])'), ("code", "1/0")
    )
    burnside("run", "in.ipynb", "--allow-errors", "-o", "out.ipynb")
    untyped: Any = nbformat
    for name in ["out.ipynb", *ALL]:
        text = Path(name).read_text()
        untyped.validate(json.loads(text), version=4, version_minor=5)
        if name == "out.ipynb":
            assert untyped.writes(untyped.reads(text, 4)) + "\n" == text


@pytest.mark.parametrize("name", SAMPLE)
def test_latex_export_compiles(name: str) -> None:
    call("jupyter-nbconvert", "--to=latex", "--output=out", name)
    call("xelatex", "-interaction=nonstopmode", "-halt-on-error", "out.tex")
    assert Path("out.pdf").read_bytes().startswith(b"%PDF")


def test_pages_show_offline() -> None:
    write_notebook(
        ("markdown", r"Inline $\chi_\lambda(\mu)$ and $$\frac{1}{|G|} \sum_g \chi(g^2)$$"),
        ("markdown", r"\begin{eqnarray} a &=& b \label{first} \end{eqnarray}"),
        ("code", r'Latex("\\binom{n}{2}"); Plot([1, 2], [3, 4])'),
    )
    with lab.browser_page() as page:
        requests: list[str] = []
        page.on("request", lambda request: requests.append(request.url))
        page.context.set_offline(True)
        for name in [*SAMPLE, "in.ipynb"]:
            burnside("run", name, "--html", "out.html")
            page.goto(Path("out.html").resolve().as_uri())
            assert page.locator(".math .katex").count() == page.locator(".math").count(), name
            assert page.locator(".katex-error, [mathcolor='#cc0000']").count() == 0, name
            assert page.evaluate("[...document.images].every(image => image.naturalWidth > 0)")
        assert page.locator(".katex").count() == 4
        assert page.locator("img").count() == 1
        assert all(url.startswith("data:") or url.endswith("out.html") for url in requests)
