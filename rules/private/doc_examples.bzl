"""Keeps the code blocks of Markdown pages equal to the files that they are taken from."""

load(":tool_target.bzl", "tool_binary", "tool_test", "update_label")

def doc_examples(name, docs, srcs, visibility = None, **kwargs):
    """Declares a test that fails when a page is stale, and `NAME.update`, which rewrites the pages.

    Args:
      name: The test.
      docs: The Markdown pages.
      srcs: The files that their examples name.
      visibility: Of both targets.
      **kwargs: Attributes common to all tests.
    """
    tool = Label("//rules/private:doc_examples")
    flags = ["--update=" + update_label(name)]
    tool_test(name = name, srcs = srcs, flags = flags, pages = docs, tool = tool, visibility = visibility, **kwargs)
    tool_binary(name = name + ".update", pages = docs, tool = tool, visibility = visibility)
