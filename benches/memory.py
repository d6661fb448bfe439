"""Peak memory, which each system reports in its own unit."""

import resource
import sys


def peak_megabytes() -> float:
    """The most resident memory that this process has held."""
    unit = 1e6 if sys.platform == "darwin" else 1e6 / 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / unit
