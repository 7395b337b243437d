"""Fetches the rules' own npm packages under Bzlmod."""

load(":tools_repository.bzl", "tools_repository")

def _tools_impl(_ctx):
    tools_repository()

tools = module_extension(implementation = _tools_impl)
