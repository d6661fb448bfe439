"""What the notebooks share: the paper's printed tables, the comparison with them, and layout."""

import json
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
import pandas as pd

TABLES: dict[str, Any] = json.loads(Path(__file__).with_name("paper_tables.json").read_text())

HEADINGS = {
    "xi": "ξ",
    "lam": "λ",
    "rank": "r",
    "kappa": "κ",
    "gamma": "γ",
    "t_prev": "t<sub>r−1</sub>",
    "t_rank": "t<sub>r</sub>",
    "T_t": "T<sub>t</sub>",
    "T_xi": "T<sub>ξ</sub>",
}

plt.rcParams.update(
    {
        "figure.figsize": (7.5, 3.8),
        "figure.dpi": 90,
        "figure.constrained_layout.use": True,
        "axes.spines.top": False,
        "axes.spines.right": False,
        "legend.frameon": False,
    }
)


def compare(
    rows: Iterable[Mapping[str, Any]],
    printed: list[dict[str, Any]],
    misprinted: Collection[int] = (),
) -> None:
    """Checks every printed cell. The rows at the positions `misprinted` must differ."""
    pairs = list(zip(rows, printed, strict=True))
    different = {
        i
        for i, (ours, theirs) in enumerate(pairs)
        if any(ours[name] != theirs[name] for name in theirs)
    }
    if unexpected := different ^ set(misprinted):
        shown = [pairs[i] for i in sorted(unexpected)]
        raise AssertionError(f"these rows differ from the paper: {shown}")
    cells = sum(len(row) for i, row in enumerate(printed) if i not in different)
    print(
        f"{cells} cells agree with the paper."
        + f" {len(different)} row is misprinted." * bool(different)
    )


class Table:
    """Rows for display, with exact integers and HTML in cells, in `blocks` side by side."""

    def __init__(self, rows: Iterable[Any], blocks: int = 1) -> None:
        cells = [row._asdict() if hasattr(row, "_asdict") else row for row in rows]
        frame = pd.DataFrame(cells, dtype=object).rename(columns=HEADINGS)
        height = -(-len(frame) // blocks)
        parts = (
            frame[start : start + height].reset_index(drop=True)
            for start in range(0, len(frame), height)
        )
        spaced = pd.concat([part.assign(**{"&emsp;": ""}) for part in parts], axis=1).iloc[:, :-1]
        self.frame = spaced.where(spaced.notna(), "")

    def _repr_html_(self) -> str:
        with pd.option_context("display.max_colwidth", None):
            return str(self.frame.to_html(index=False, escape=False, border=0))

    def __repr__(self) -> str:
        return f"<a table of {len(self.frame)} rows>"
