import json
import sys

import pytest
from helpers import ROOT
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def paper():
    """The paper's tables, as printed."""
    return json.loads((ROOT / "notebooks" / "paper_tables.json").read_text())


@pytest.fixture
def lowest_digit_cap():
    if not hasattr(sys, "set_int_max_str_digits"):
        pytest.skip("this Python has no cap on digits")
    before = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(640)
    yield
    assert sys.get_int_max_str_digits() == 640
    sys.set_int_max_str_digits(before)
