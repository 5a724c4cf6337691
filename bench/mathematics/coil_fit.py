"""Times scipy.optimize.least_squares on Coilbench's coil model. Reads the coils and prints the outcome as JSON.

The model is that of coil-curve.ts, in its units: x is frequency over the carrier, and impedance is over 50 Ω.
Each coil comes with the start and the priors that Coilbench works out, and with its noise; none of that is timed.
"""

import json
import sys

import numpy as np
import scipy
from scipy.optimize import least_squares
from timing import best_seconds


class CoilModel:
    def __init__(self, x):
        root = np.sqrt(x)
        self.x = x
        # What the winding's impedance gains from parameter 0 and from parameters 2 to 8.
        self.winding = np.array(
            [1j * x, x**0, root, x, x * x, 1j * root, -1j * root / (1 + 16 * x * x), -1j * root / (1 + 900 * x * x)]
        )
        self.in_winding = [0, 2, 3, 4, 5, 6, 7, 8]

    def parts(self, p):
        w = p[self.in_winding] @ self.winding
        n = 1 + w * (p[9] + 1j * p[1]) * self.x
        a = 1 / (p[10] + 1j * p[11] * self.x + w / n + 1)
        return w, n, a, np.exp(-1j * p[12] * self.x)

    def reflection(self, p):
        _, _, a, turn = self.parts(p)
        return (1 - 2 * a) * turn

    def derivatives(self, p):
        w, n, a, turn = self.parts(p)
        by_lead = 2 * a * a * turn
        by_winding = by_lead / (n * n)
        by_shunt = -by_winding * w * w * self.x
        rows = np.empty((len(p), len(self.x)), dtype=complex)
        rows[self.in_winding] = self.winding * by_winding
        rows[1], rows[9] = 1j * by_shunt, by_shunt
        rows[10], rows[11] = by_lead, 1j * self.x * by_lead
        rows[12] = -1j * self.x * (1 - 2 * a) * turn
        return rows


def fitter(coil, exact_jacobian):
    """A function that fits the coil, with a soft L1 loss against the spikes, and gives its reflection at the carrier."""
    sweep, unknowns, noise = coil["sweep"], coil["unknowns"], coil["noise"]
    model = CoilModel(np.array(sweep["frequency"]) / coil["carrier"])
    measured = np.array(sweep["re"]) + 1j * np.array(sweep["im"])
    start = np.array([unknown["start"] for unknown in unknowns])
    usual = np.array([unknown.get("usual", 0) for unknown in unknowns])
    firmness = np.array([1 / unknown.get("deviation", np.inf) for unknown in unknowns])

    def residuals(p):
        error = (model.reflection(p) - measured) / noise
        return np.concatenate([error.real, error.imag, (p - usual) * firmness])

    def jacobian(p):
        rows = model.derivatives(p) / noise
        return np.hstack([rows.real, rows.imag, np.diag(firmness)]).T

    def fit():
        jac = jacobian if exact_jacobian else "2-point"
        # It stops as early as Coilbench does.
        found = least_squares(residuals, start, jac, loss="soft_l1", f_scale=3, x_scale="jac", ftol=1e-3)
        return CoilModel(np.ones(1)).reflection(found.x)[0]

    return fit


def outcome(coils, exact_jacobian):
    fits = [fitter(coil, exact_jacobian) for coil in coils]
    return {
        "seconds": best_seconds(lambda: [fit() for fit in fits]) / len(fits),
        "reflections": [{"re": found.real, "im": found.imag} for found in (fit() for fit in fits)],
    }


given = json.load(sys.stdin)
print(json.dumps({"version": scipy.__version__, "plain": outcome(given, False), "exact": outcome(given, True)}))
