"""Tells specs from other scripts."""

load(":providers.bzl", "CodeInfo")

def is_spec(file):
    stem, _, extension = file.basename.rpartition(".")
    return extension in ["js", "mjs", "cjs"] and stem.endswith((".spec", "_spec", ".test", "_test"))

def compiled_specs(deps):
    return [file for dep in deps for file in dep[CodeInfo].own_scripts if is_spec(file)]
