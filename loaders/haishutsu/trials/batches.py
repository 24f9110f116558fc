"""Measures thousands of states, a batch at a time, on two connections at once."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from queue import SimpleQueue
from typing import TypeVar

import psycopg

from haishutsu.store.inputs.revisions import State
from haishutsu.trials.trial import Trial

STATES_IN_BATCH = 100
Result = TypeVar("Result")


def in_batches(
    trial: Trial,
    base: State,
    variant: Callable[[int], State],
    count: int,
    measure: Callable[[Trial, Sequence[State]], Result],
) -> Iterator[tuple[int, Result]]:
    """What `measure` gives for each batch of the variants of `base`, in order, with the number done so far.

    The server computes a query on one core, so a second connection nearly halves the time.
    """
    batches = [range(count)[start : start + STATES_IN_BATCH] for start in range(0, count, STATES_IN_BATCH)]
    idle: SimpleQueue[Trial] = SimpleQueue()

    def run(numbers: range) -> tuple[int, Result]:
        own = idle.get()
        try:
            measure(own, [base])  # computes what all batches share, once
            with own.aside():
                return numbers.stop, measure(own, [variant(number) for number in numbers])
        finally:
            idle.put(own)

    with ExitStack() as stack:
        trials = [trial, stack.enter_context(trial.twin())] if batches[1:] else [trial]
        for each in trials:
            idle.put(each)
        pool = stack.enter_context(ThreadPoolExecutor(len(trials)))
        try:
            yield from pool.map(run, batches)
        except BaseException:
            # After Ctrl-C or an error, the other batch is not worth waiting for.
            for each in trials:
                with suppress(psycopg.Error):
                    each.connection.cancel_safe()
            raise
