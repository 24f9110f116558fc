"""The program `haishutsu`."""

import sys

from haishutsu.interpreter import seldom_collecting

INTERRUPTED = 130


def run() -> None:
    try:
        with seldom_collecting():
            # Imported here, so that Ctrl-C during the imports gives no traceback either.
            from haishutsu.cli import main

            main()
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)


if __name__ == "__main__":
    run()
