"""Finds and loads the data that ships with the product."""

from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).resolve().parent
_Loader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class _UniqueKeyLoader(_Loader):  # type: ignore[misc]
    """YAML lets a repeated key silently win; in a table of legal figures that hides a slip."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    raise yaml.MarkedYAMLError(None, None, f"repeated {key.value}", key.start_mark)
                seen.add(key.value)
        return super().construct_mapping(node, deep)


def resource(name: str) -> Path:
    """A data file or folder: inside the package in a wheel, beside it in a checkout."""
    packaged = _PACKAGE / name
    return packaged if packaged.exists() else _PACKAGE.parent / name


def parse_yaml(content: bytes) -> Any:
    return yaml.load(content, Loader=_UniqueKeyLoader)
