rules:
  unpinned-uses:
    config:
      policies:
        # The workflows use only GitHub's own actions, whose version tags GitHub keeps.
        actions/*: ref-pin
        "*": hash-pin
