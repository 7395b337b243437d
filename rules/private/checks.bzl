"""Has Bazel run the type checks, on which no other action waits."""

# Bazel 4 runs validation actions only when a flag asks. This function came with Bazel 5.
_RUNS_VALIDATIONS = hasattr(native, "subpackages")

def check_groups(code):
    """The providers with which building a target also checks it and all that it depends on.

    Args:
      code: The target's CodeInfo.

    Returns:
      A list of providers.
    """
    group = "_validation" if _RUNS_VALIDATIONS else "_hidden_top_level_INTERNAL_"
    return [OutputGroupInfo(**{group: code.checks})]
