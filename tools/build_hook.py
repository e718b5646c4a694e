"""Puts the extension and sql/ into the wheel.

It builds the extension with the project's Makefile, whose variables (BUILD, CC, CFLAGS, GMP) and
MAKEFLAGS are read from the environment. `make release` instead names a folder of its own in
SEMIGROUP_PREBUILT, and that folder's platform in SEMIGROUP_WHEEL_TAG.
"""

import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.config import BuilderConfig
from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.metadata.plugin.interface import MetadataHookInterface

PREBUILT = os.environ.get("SEMIGROUP_PREBUILT")


class LicenceHook(MetadataHookInterface):
    def update(self, metadata: dict[str, Any]) -> None:
        """A prebuilt extension has GMP and zlib inside it."""
        metadata["license"] = "MIT AND LGPL-3.0-or-later AND Zlib" if PREBUILT else "MIT"


class ExtensionHook(BuildHookInterface[BuilderConfig]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            sys.exit("an editable install cannot hold the extension; install without -e")
        if PREBUILT:
            files, platform = list(Path(PREBUILT).iterdir()), os.environ["SEMIGROUP_WHEEL_TAG"]
        else:
            files = [_compile(Path(self.root)), Path(self.root, "sql")]
            platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        for file in files:
            build_data["force_include"][str(file)] = f"sqlite_semigroup/{file.name}"
        # The extension does not use Python's C API, so one wheel serves every Python 3.
        build_data["tag"] = f"py3-none-{platform}"
        build_data["pure_python"] = False


def _compile(root: Path) -> Path:
    if sys.platform == "win32":
        sys.exit("Windows cannot build the extension; install its wheel with a Python for x64")
    if not shutil.which("make"):
        sys.exit("building the extension needs make and a C compiler")
    build = os.environ.get("BUILD", "build")
    cores = os.cpu_count()
    if sys.platform == "linux":
        cores = len(os.sched_getaffinity(0))
    environment = {"MAKEFLAGS": f"-j{cores or 1}", **os.environ}
    if subprocess.run(["make", f"BUILD={build}"], cwd=root, env=environment).returncode:
        sys.exit("make could not build the extension; its output above says why")
    return root / build / ("semigroup.dylib" if sys.platform == "darwin" else "semigroup.so")
