"""What the scripts that time CP2K and BAGEL share."""

import os
import subprocess
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


@dataclass
class Result:
    energy: float
    seconds: float
    said: str


def timed(
    command: list[str], folder: Path, variables: dict[str, str], stderr: int = subprocess.PIPE
) -> tuple[subprocess.CompletedProcess[str], float]:
    """The finished process, and its CPU time in seconds."""
    before = os.times()
    done = subprocess.run(
        command,
        cwd=folder,
        env=os.environ | variables,
        stdout=subprocess.PIPE,
        stderr=stderr,
        text=True,
        check=False,
    )
    after = os.times()
    user = after.children_user - before.children_user
    return done, user + after.children_system - before.children_system
