"""The exceptions that carry only a message, so that any module can raise them."""


class PileplanError(Exception):
    """The base of every error from Pileplan."""


class InputError(PileplanError, ValueError):
    """The deck, the options or a plan file is malformed, or past a limit."""
