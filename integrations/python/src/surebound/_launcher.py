"""Finds Java and the launcher of the bundled command line, which knows the JVM's flags."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from ._errors import JavaError

_OLDEST_JAVA = 17
_REMEDY = f"Install Java {_OLDEST_JAVA} or later, and put it on the PATH or point JAVA_HOME at it."


def command() -> list[str]:
    """How to run `surebound`. SUREBOUND_LAUNCHER may name another one, such as a checkout's."""
    if other := os.environ.get("SUREBOUND_LAUNCHER"):
        return [other]
    launcher = Path(__file__).parent / "_dist" / "bin" / "surebound"
    return [f"{launcher}.cmd"] if os.name == "nt" else ["/bin/sh", str(launcher)]


def environment() -> dict[str, str]:
    """The launcher needs a few standard tools, even where the PATH has only Java."""
    return {**os.environ, "PATH": os.pathsep.join([*os.get_exec_path(), os.defpath])}


def find_java() -> str:
    """The program that the launcher will start."""
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=Path(home, "bin") if home else None)
    if java is None:
        cause = f"JAVA_HOME is {home}, which has no bin/java" if home else "Java is missing"
        raise JavaError(f"{cause}. {_REMEDY}")
    return java


def require_recent(java: str) -> None:
    """Asking takes a JVM of its own, so this is for when one has failed."""
    asked = subprocess.run([java, "-version"], capture_output=True, text=True, errors="replace")
    version = re.search(r'version "(?:1\.)?(\d+)', asked.stderr + asked.stdout)
    if version and int(version[1]) < _OLDEST_JAVA:
        raise JavaError(f"{java} is Java {version[1]}, which is too old. {_REMEDY}")


def main() -> None:
    """The `surebound` command. Java replaces this process, and so gets its signals."""
    arguments = [*command(), *sys.argv[1:]]
    if os.name == "nt":
        sys.exit(subprocess.call(arguments))
    os.execve(arguments[0], arguments, environment())
