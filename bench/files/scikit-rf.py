"""Times scikit-rf on the Touchstone files in a folder, and prints the timings as JSON."""

import json
import sys
from pathlib import Path

import skrf
from timing import best_seconds


def main(folder):
    def read(name):
        return skrf.Network(str(folder / f"{name}.s1p"))

    result = {
        "version": skrf.__version__,
        "read": best_seconds(lambda: read("raw")),
        "readShort": best_seconds(lambda: read("nine-digits")),
    }
    print(json.dumps(result))


main(Path(sys.argv[1]))
