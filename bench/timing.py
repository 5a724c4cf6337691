"""Times the peers as timing.ts times Coilbench."""

import time

ROUNDS = 7
ROUND_SECONDS = 0.1


def best_seconds(work):
    """The least CPU time of one call, over several rounds."""
    best = float("inf")
    for _ in range(ROUNDS):
        calls, start = 0, time.process_time()
        while time.process_time() - start < ROUND_SECONDS:
            work()
            calls += 1
        best = min(best, (time.process_time() - start) / calls)
    return best
