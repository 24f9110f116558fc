"""The peak memory of a command."""

from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress

import psutil

from benchmarks.bench import Bench, seconds

MOST_MEMORY_MB = 2000


def seconds_and_memory(bench: Bench, *arguments: object) -> tuple[float, float]:
    """Its seconds, and the most megabytes that it and the server held at once, shared pages counted once."""
    server = psutil.Process(int((bench.home / "postgres" / "data" / "postmaster.pid").read_text().split()[0]))
    peak_bytes = 0
    with ThreadPoolExecutor() as pool:
        command = pool.submit(seconds, lambda: bench.haishutsu(*arguments))
        while not wait([command], timeout=0.5).done:
            processes = {server, *server.children(), *psutil.Process().children(recursive=True)}
            peak_bytes = max(peak_bytes, sum(map(_memory_bytes, processes)))
    return command.result(), peak_bytes / 1e6


def _memory_bytes(process: psutil.Process) -> int:
    with suppress(psutil.NoSuchProcess):
        memory = process.memory_full_info()
        return int(getattr(memory, "pss", memory.uss))
    return 0
