"""Puts the command line's archive, with its launchers and jars, inside the package."""

import os
import shutil
import subprocess
import zipfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

SHIPPED = ("bin/", "lib/", "LICENSE", "THIRD-PARTY.md")


class ArchiveHook(BuildHookInterface):  # type: ignore[type-arg]
    """Runs Maven, unless SUREBOUND_ARCHIVE names a zip file that it has built already."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        target = Path(self.root, "src", "surebound", "_dist")
        shutil.rmtree(target, ignore_errors=True)
        with zipfile.ZipFile(os.environ.get("SUREBOUND_ARCHIVE") or self._build()) as archive:
            for entry in archive.infolist():
                entry.filename = entry.filename.partition("/")[2]
                if entry.filename.startswith(SHIPPED):
                    archive.extract(entry, target)

    def _build(self) -> Path:
        repository = Path(self.root).resolve().parent.parent
        if not (repository / "pom.xml").is_file():
            raise RuntimeError("Build from the whole repository: pip wheel integrations/python")
        maven = shutil.which("mvn")
        if maven is None:
            raise RuntimeError("Building needs Maven and a JDK 17. Install those, or use a wheel.")
        flags = ["--batch-mode", "--quiet", "-Dmaven.test.skip", "-Dmaven.javadoc.skip"]
        subprocess.run(
            [maven, *flags, "--projects", "distribution", "--also-make", "package"],
            cwd=repository,
            check=True,
        )
        return repository / "distribution" / "target" / f"surebound-{self.metadata.version}.zip"
