"""Runs every example in the docstrings, the README and docs/, and every notebook."""

import doctest
import importlib
import pkgutil
import re
import shlex

import nbclient
import nbformat
import pytest
import trinum
from helpers import ROOT
from trinum._cli import main

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
NOTEBOOKS = sorted((ROOT / "notebooks").glob("*.ipynb"))
MODULES = ["trinum", *(module.name for module in pkgutil.iter_modules(trinum.__path__, "trinum."))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)


@pytest.mark.parametrize("name", MODULES)
def test_docstrings(name):
    assert doctest.testmod(importlib.import_module(name)).failed == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_pages(page, capsys):
    assert not blocks(page, "python"), "examples are written as pycon, so that they run"
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, page.name, str(page), 0)
    assert doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE).run(examples).failed == 0
    for block in blocks(page, "console"):
        for command, output in re.findall(r"^\$ (?:python -m )?trinum (.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
            main(shlex.split(command))
            assert "".join(capsys.readouterr()) == output


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_reference_names_everything():
    reference = "".join((ROOT / "docs" / name).read_text() for name in ("api.md", "pell.md", "polygonal.md"))
    for module in (trinum, trinum.pell, trinum.polygonal, trinum.symbolic):
        assert [name for name in module.__all__ if not re.search(rf"[`.]{name}[`(]", reference)] == []


def execute(notebook):
    nbclient.NotebookClient(notebook, timeout=60, resources={"metadata": {"path": ROOT / "notebooks"}}).execute()


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_notebooks(path):
    notebook = nbformat.read(path, 4)
    assert all(cell.execution_count for cell in notebook.cells if cell.cell_type == "code"), "it must be saved as run"
    execute(notebook)


def test_a_mismatch_with_the_paper_fails_a_notebook():
    notebook = nbformat.read(next(path for path in NOTEBOOKS if path.name.startswith("table4")), 4)
    notebook.cells.insert(0, nbformat.v4.new_code_cell("import paper; paper.TABLES['table4'][50]['kappa'] += 1"))
    with pytest.raises(nbclient.exceptions.CellExecutionError, match="differ from the paper"):
        execute(notebook)
