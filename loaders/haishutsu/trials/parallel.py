"""Shares a trial's work with a twin on a second connection. The server computes each query on one core."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from queue import SimpleQueue
from typing import TypeVar

import psycopg

from haishutsu.store.inputs.revisions import State
from haishutsu.trials.trial import Trial

STATES_IN_BATCH = 100
Result = TypeVar("Result")


@contextmanager
def beside(trial: Trial, work: Callable[[Trial], Result]) -> Iterator[Future[Result]]:
    """A twin does the work while the block uses the trial itself."""
    with trial.twin() as twin, _threads_for(twin) as threads:
        yield threads.submit(work, twin)


def in_batches(
    trial: Trial,
    base: State,
    variant: Callable[[int], State],
    count: int,
    measure: Callable[[Trial, Sequence[State]], Result],
) -> Iterator[tuple[int, Result]]:
    """What `measure` gives for each batch of the variants of `base`, in order, with the number done so far."""
    idle: SimpleQueue[Trial] = SimpleQueue()

    def run(start: int) -> tuple[int, Result]:
        own, numbers = idle.get(), range(count)[start : start + STATES_IN_BATCH]
        try:
            measure(own, [base])  # computes what all batches share, once
            with own.aside():
                return numbers.stop, measure(own, [variant(number) for number in numbers])
        finally:
            idle.put(own)

    with trial.twin() as twin, _threads_for(trial, twin) as threads:
        idle.put(trial)
        idle.put(twin)
        yield from threads.map(run, range(0, count, STATES_IN_BATCH))


@contextmanager
def _threads_for(*trials: Trial) -> Iterator[ThreadPoolExecutor]:
    with ThreadPoolExecutor(len(trials)) as threads:
        try:
            yield threads
        except BaseException:
            # After Ctrl-C or an error, the other work is not worth waiting for.
            for trial in trials:
                with suppress(psycopg.Error):
                    trial.connection.cancel_safe()
            raise
