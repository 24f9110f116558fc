"""The program `haishutsu`."""

import gc
import sys

INTERRUPTED = 130


def run() -> None:
    # Imports, dbt's graph and the rows of a file are many small objects that stay: collecting often only costs time.
    gc.set_threshold(100_000, 50, 100)
    try:
        # Imported here, so that Ctrl-C during the imports gives no traceback either.
        from haishutsu.cli import main

        main()
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)


if __name__ == "__main__":
    run()
