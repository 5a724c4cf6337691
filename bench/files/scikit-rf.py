"""Times scikit-rf on the Touchstone files in a folder, and prints the timings and its corrected sweep as JSON."""

import json
import sys
import time
from pathlib import Path

import numpy as np
import skrf
from skrf.calibration import OnePort

ROUNDS = 7


def best_seconds(work):
    """The least CPU time of one call, over several rounds."""
    best = float("inf")
    for _ in range(ROUNDS):
        calls, start = 0, time.process_time()
        while time.process_time() - start < 0.1:
            work()
            calls += 1
        best = min(best, (time.process_time() - start) / calls)
    return best


def main(folder):
    def read(name):
        return skrf.Network(str(folder / f"{name}.s1p"))

    measured = [read(name) for name in ("short", "open", "load")]
    raw = read("raw")
    ideals = [
        skrf.Network(frequency=raw.frequency, s=np.full((len(raw), 1, 1), reflection, dtype=complex), z0=50)
        for reflection in (-1, 1, 0)
    ]

    def calibrate():
        calibration = OnePort(measured=measured, ideals=ideals)
        calibration.run()
        return calibration.apply_cal(raw)

    corrected = calibrate().s[:, 0, 0]
    result = {
        "version": skrf.__version__,
        "calibrate": best_seconds(calibrate),
        "read": best_seconds(lambda: read("raw")),
        "readShort": best_seconds(lambda: read("nine-digits")),
        "re": corrected.real.tolist(),
        "im": corrected.imag.tolist(),
    }
    print(json.dumps(result))


main(Path(sys.argv[1]))
