import statistics
import subprocess
import sys
import time

# Ends a script by printing its peak in MB, on Linux. `getrusage` would report its parent's if that were greater.
PEAK_MEMORY = """
print(int(open("/proc/self/status").read().split("VmHWM:")[1].split()[0]) // 1000)
"""


def seconds(work, repeats=5):
    """The median."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def side_by_side(work, peer, repeats, each=1):
    """The median seconds of both. They take turns, so that a change in the machine's speed falls on both."""
    turns = [(seconds(work, each), seconds(peer, each)) for _ in range(repeats)]
    return tuple(map(statistics.median, zip(*turns, strict=True)))


def python(*arguments):
    """What a new process prints."""
    return subprocess.run([sys.executable, *arguments], capture_output=True, check=True, text=True).stdout
