"""Finds the test cases that have an expected output, and reads what their first lines say."""
import dataclasses
import pathlib
import re

MUD_CONFIG = "serve.cfg"
MARKER = "not FluffOS"


class BadCase(Exception):
    """A case whose first lines make no sense."""


@dataclasses.dataclass(frozen=True)
class Case:
    expected: pathlib.Path
    # A program, or a mud's config.
    source: pathlib.Path
    flags: list[str]
    # Why the expected output is not FluffOS's, if it is not.
    departure: str

    @property
    def is_mud(self) -> bool:
        return self.source.name == MUD_CONFIG


def outputs(resources: pathlib.Path) -> list[pathlib.Path]:
    return sorted(path for kind in ("lpc", "muds") for path in (resources / kind).rglob("*.out"))


def read(expected: pathlib.Path) -> Case:
    config = expected.with_name(MUD_CONFIG)
    if config.is_file():
        comments = opening_comments(config, "#")
        return Case(expected, config, flags(comments), mud_departure(config, comments, expected.stem))
    for source in expected.with_suffix(".c"), expected.with_suffix(".lpc"):
        if source.is_file():
            comments = opening_comments(source, "//")
            return Case(expected, source, flags(comments), program_departure(comments))
    raise BadCase(f"there is no {expected.stem}.c, {expected.stem}.lpc or {MUD_CONFIG} beside it")


def opening_comments(file: pathlib.Path, opener: str) -> list[str]:
    data = file.read_bytes()
    encoding = "utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
    comments = []
    for line in data.decode(encoding, "replace").splitlines():
        if not line.startswith(opener):
            break
        comments.append(line.removeprefix(opener).strip())
    return comments


def flags(comments: list[str]) -> list[str]:
    return comments[0].split()[1:] if comments and comments[0].startswith("flags: ") else []


def markers(comments: list[str], form: str, pattern: str) -> list[re.Match]:
    found = [re.fullmatch(MARKER + pattern, line) for line in comments if line.startswith(MARKER)]
    if not all(found):
        raise BadCase(f"a marker must read '{form}'")
    return found


def program_departure(comments: list[str]) -> str:
    return " ".join(marker[1] for marker in markers(comments, f"// {MARKER}: REASON", r": (.+)"))


def mud_departure(config: pathlib.Path, comments: list[str], flag: str) -> str:
    found = markers(comments, f"# {MARKER}: FLAG: REASON", r": (\w+): (.+)")
    for marker in found:
        if not config.with_name(marker[1] + ".out").is_file():
            raise BadCase(f"{MUD_CONFIG} marks '{marker[1]}', but there is no {marker[1]}.out")
    return " ".join(marker[2] for marker in found if marker[1] == flag)
