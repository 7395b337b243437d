"""Reads package-lock.json. A package is known by its location, such as `node_modules/rxjs`."""

def name_at(location):
    return location.rpartition("node_modules/")[2]

def is_package(location, entry):
    """Whether an entry is an installed package, and not the project, a workspace or a link to one."""
    return "node_modules/" in location and not entry.get("link")

def is_satisfied(locked, installed):
    """Whether an installation has all that a lock file asks for.

    Args:
      locked: The `packages` of package-lock.json.
      installed: The `packages` of node_modules/.package-lock.json.

    Returns:
      True or False.
    """
    for location, entry in locked.items():
        if location in installed:
            if any([installed[location].get(key) != entry.get(key) for key in ["version", "integrity"]]):
                return False
        elif location and not entry.get("optional"):
            return False
    return True

def dependency_names(entry):
    kinds = ["dependencies", "optionalDependencies", "peerDependencies"]
    return [name for kind in kinds for name in entry.get(kind, {})]

def _resolve(packages, location, name):
    parts = location.split("/")
    for length in range(len(parts), -1, -1):
        candidate = "/".join(parts[:length] + ["node_modules", name])
        if candidate in packages:
            return candidate
    return None

def angular_version_for(packages, location):
    """The version of the @angular/core that the package at a location imports, or ""."""
    core = _resolve(packages, location, "@angular/core")
    return packages[core]["version"] if core else ""

def closures(packages):
    """Lists what each package can reach, itself first. npm allows cycles and Bazel does not.

    Args:
      packages: The lock entries of the installed packages, by location.

    Returns:
      Lists of locations, by location.
    """
    edges = {
        location: [_resolve(packages, location, name) for name in dependency_names(entry)]
        for location, entry in packages.items()
    }
    result = {}
    for start in packages:
        reached = [start]
        seen = {start: True, None: True}
        for index in range(len(packages)):
            if index == len(reached):
                break
            for location in edges[reached[index]]:
                if location not in seen:
                    seen[location] = True
                    reached.append(location)
        result[start] = reached
    return result
