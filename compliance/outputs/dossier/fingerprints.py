"""Hashes that tell files, rule sets and builds apart."""

from collections.abc import Mapping
from functools import cache
from hashlib import sha256

from compliance.resources import resource


def digest(content: bytes) -> str:
    return sha256(content).hexdigest()


def digest_of_files(files: Mapping[str, bytes]) -> str:
    """The hash of what `sha256sum` prints for them, in order of name."""
    return digest("".join(f"{digest(files[name])}  {name}\n" for name in sorted(files)).encode())


def are_released_rules(files: Mapping[str, bytes]) -> bool:
    """The installed rules are not taken on trust: whoever edits them edits an installation."""
    return (
        digest_of_files(files)
        in resource("outputs/dossier/released_rules.txt").read_text("utf-8").split()
    )


@cache
def build_digest() -> str:
    package, templates = resource("verify").parent, resource("templates")
    paths = {f"templates/{x.relative_to(templates).as_posix()}": x for x in templates.rglob("*.*")}
    for path in (*package.rglob("*.py"), *package.glob("locales/*.yaml")):
        paths[path.relative_to(package).as_posix()] = path
    return digest_of_files({name: path.read_bytes() for name, path in paths.items()})
