"""Translates between CodeInfo and the JsInfo of rules_js 2 and 3."""

load(":compile.bzl", "is_declaration", "is_script", "untyped_scripts")
load(":packages.bzl", "write_layout")
load(":places.bzl", "join", "package_place", "path_in_package", "place_of", "repository_place")
load(":providers.bzl", "CodeInfo", "code_of", "join_code")

def _stored_place(file):
    return None if "/node_modules/.bin/" in "/" + file.short_path else place_of(file)

def _importable(info):
    """The places of the packages that `:node_modules/NAME`, `:node_modules/@SCOPE` or `:node_modules` links."""
    parts = info.target.name.split("/")
    place = join(repository_place(info.target), info.target.package, info.target.name)
    if parts[0] != "node_modules":
        return []
    if len(parts) > 1 and not parts[-1].startswith("@"):
        return [place]
    places = [place_of(file) for file in info.npm_sources.to_list()]
    return [each for each in places if each.startswith(place + "/") and not each.startswith(place + "/.")]

def _code_from(ctx, infos):
    scripts = depset(transitive = [info.transitive_sources for info in infos])
    types = depset(transitive = [info.transitive_types for info in infos])
    store = depset(transitive = [info.npm_sources for info in infos])
    own_scripts = [file for info in infos for file in info.sources.to_list() if is_script(file)]
    own_types = [file for info in infos for file in info.types.to_list()]
    untyped = untyped_scripts(own_scripts, own_types)
    modules = {file.short_path.rpartition(".")[0]: True for file in own_scripts}

    manifest = ctx.actions.declare_file(ctx.label.name + ".rules_js.manifest.json")
    ctx.actions.write(manifest, json.encode({
        "directory": package_place(ctx),
        "files": [place_of(file) for file in depset(transitive = [scripts, types]).to_list()],
        "isForeign": True,
        "label": "the rules_js targets in the deps of %s" % ctx.label,
        "packageName": None,
        "paths": {},
    }))
    stored = ctx.actions.args().add_all(store, map_each = _stored_place, format_each = "--stored=%s", expand_directories = False)
    return join_code(
        [],
        provides = own_types + untyped,
        importable = [place for info in infos for place in _importable(info)],
        own_scripts = own_scripts,
        ambient = [file for file in own_types if is_declaration(file) and file.short_path.rpartition(".d.")[0] not in modules],
        typings = [types, depset(untyped)],
        scripts = [scripts],
        manifests = [depset([manifest])],
        layouts = [depset([write_layout(ctx, "rules_js", stored)])],
        store = [store],
    )

# buildifier: disable=name-conventions
def codes_of(ctx, JsInfo):
    """The CodeInfo of a rule's `deps`. Those that have JsInfo alone share one.

    Args:
      ctx: The rule's context.
      JsInfo: The provider.

    Returns:
      A list of CodeInfo.
    """
    foreign = [dep[JsInfo] for dep in ctx.attr.deps if CodeInfo not in dep]
    own = [code_of(dep, ctx.label) for dep in ctx.attr.deps if CodeInfo in dep]
    return own + ([_code_from(ctx, foreign)] if foreign else [])

def _in_output_tree(ctx, file):
    """rules_js runs its tools in the output tree, and looks for nothing outside it."""
    if not file.is_source:
        return file
    path = path_in_package(ctx, file)
    if path == None:
        fail("%s in srcs is in another package, so it cannot be copied for rules_js. List it there, and add that target to deps." % file.short_path)
    copy = ctx.actions.declare_file(path)
    ctx.actions.expand_template(template = file, output = copy, substitutions = {})
    return copy

# buildifier: disable=name-conventions
def js_info_of(ctx, code, JsInfo):
    """The JsInfo of a library.

    Args:
      ctx: The library's context.
      code: Its CodeInfo.
      JsInfo: The provider.

    Returns:
      A JsInfo.
    """
    placed = {file: _in_output_tree(ctx, file) for file in depset(code.own_scripts + code.provides).to_list()}
    sources = depset([copy for file, copy in placed.items() if not is_declaration(file)])
    types = depset([copy for file, copy in placed.items() if not is_script(file)])
    infos = [dep[JsInfo] for dep in ctx.attr.deps if JsInfo in dep]
    plain = [code_of(dep, ctx.label) for dep in ctx.attr.deps if JsInfo not in dep]
    return JsInfo(
        target = ctx.label,
        sources = sources,
        types = types,
        transitive_sources = depset(transitive = [sources] + [info.transitive_sources for info in infos] + [each.scripts for each in plain]),
        transitive_types = depset(transitive = [types] + [info.transitive_types for info in infos] + [each.typings for each in plain]),
        npm_sources = depset(transitive = [info.npm_sources for info in infos]),
        npm_package_store_infos = depset(transitive = [info.npm_package_store_infos for info in infos]),
    )
