from pathlib import Path

import pytest


@pytest.fixture
def write(tmp_path):
    """Writes a file whose lines are parted by semicolons."""

    def write(name: str, text: str) -> Path:
        (tmp_path / name).write_text(text.replace("; ", "\n") + "\n", encoding="utf-8")
        return tmp_path / name

    return write
