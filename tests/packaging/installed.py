"""What the packaging tests share. They use the build in ASTRAL_BUILD, or else in build/."""

import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("ASTRAL_BUILD", ROOT / "build")).resolve()

# The packages have to find cvc5 unaided.
os.environ.pop("ASTRAL_CVC5_LIBRARY", None)


def run(*command, **options):
    """The standard output of a command that has to succeed."""
    done = subprocess.run(command, capture_output=True, text=True, **options)
    if done.returncode != 0:
        raise AssertionError(f"{command} gave {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


def generate(*arguments):
    return run(sys.executable, ROOT / "benchmarks/generate.py", *arguments)


PROBLEMS = {
    "unsat": generate("chain", "sls", "2"),
    "sat": generate("chain", "sls", "2", "--flaw=open"),
}


class PackagingTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.scratch = Path(scratch.name)

    def assert_solves_on_both_back_ends(self, *command, **options):
        for backend in ("cadical", "cvc5"):
            for verdict, script in PROBLEMS.items():
                with self.subTest(backend=backend, verdict=verdict):
                    output = run(*command, f"--backend={backend}", input=script, **options)
                    self.assertEqual(output, f"{verdict}\n")
