"""The `pileplan` command, which `python -m pileplan` also runs."""

import signal
import sys

from . import _native


def main() -> int:
    """Runs the command on this process's arguments, and returns its exit code."""
    # The command stops on Ctrl-C by itself. Python's handler would wait for it to return.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.command(["pileplan", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
