"""Times scikit-rf solving and applying a one-port calibration. Reads the sweeps and prints the outcome as JSON."""

import json
import sys

import numpy as np
import skrf
from skrf.calibration import OnePort
from timing import best_seconds

sweeps = json.load(sys.stdin)
frequency = skrf.Frequency.from_f(sweeps["raw"]["frequency"], unit="Hz")


def network(reflection):
    return skrf.Network(frequency=frequency, s=reflection.reshape(-1, 1, 1), z0=50)


short, open_, load, raw = (
    network(np.array(sweeps[name]["re"]) + 1j * np.array(sweeps[name]["im"]))
    for name in ("short", "open", "load", "raw")
)
ideals = [network(np.full(len(frequency), reflection, dtype=complex)) for reflection in (-1, 1, 0)]


def calibrate():
    calibration = OnePort(measured=[short, open_, load], ideals=ideals)
    calibration.run()
    return calibration.apply_cal(raw)


corrected = calibrate().s[:, 0, 0]
outcome = {"re": corrected.real.tolist(), "im": corrected.imag.tolist()}
print(json.dumps({"version": skrf.__version__, "seconds": best_seconds(calibrate), **outcome}))
