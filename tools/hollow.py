"""Finds the files of FluffOS's suite that test nothing, because #if leaves out what they would test."""
import pathlib
import re
import subprocess
import sys

TESTS = "single/tests"
STRING = r'"(?:[^"\\]|\\.)*"'
# Statements that cannot fail: a remark, and what ASSERT(1) or ASSERT2(1, "…") expands to.
IDLE = rf'(?:write\((?:{STRING})+\);|if\(\(\({STRING}->clear_last_error\(\)\|\|1\)\)&&!\(1\)\)\{{do\{{[^{{}}]*\}}while\(0\);\}}|;)*'
HOLLOW = re.compile(rf"do_tests\((?:void)?\)\{{{IDLE}(?:\}}|return;)")


def hollow_files(suite: pathlib.Path, command: list[str]) -> set[str]:
    """Their paths below single/tests. The compiler's own preprocessor says what is left of each."""
    conditional = [
        str(file.relative_to(suite)) for file in (suite / TESTS).rglob("*.lpc")
        # A file in a fail folder is a test of the compiler, whatever its do_tests holds.
        if file.parent.name != "fail" and re.search(rb"(?m)^\s*#\s*if", file.read_bytes())
    ]
    result = subprocess.run(
        [*command, "compile", "--config", "etc/config.test", "--emit", "preprocessed", "--keep-going", *conditional],
        cwd=suite, capture_output=True, encoding="utf-8", errors="replace",
    )
    _, *parts = re.split(rf"(?m)^// {TESTS}/(\S+)\n", result.stdout)
    if not parts:
        sys.exit(f"The suite could not be preprocessed.\n{result.stderr}")
    return {name for name, text in zip(parts[::2], parts[1::2]) if HOLLOW.search(re.sub(r"(?m)^#line.*|\s", "", text))}
