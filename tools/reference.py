"""Runs a test case on a FluffOS driver, as nearly as can be as lpc2jvm runs it."""
import dataclasses
import pathlib
import re
import shutil
import tempfile

from cases import BadCase, Case
from confined import execute

ON_FLUFFOS = pathlib.Path(__file__).resolve().parent / "on-fluffos"
HOST = "_host"

# The driver's console mixes a mud's words with its own, so these simul_efuns bracket the mud's.
MUD_OUTPUT = """
void write(mixed text) {
  if (this_player()) efun::write(text);
  else efun::debug_message("<lpc2jvm>" + text + "</lpc2jvm>");
}
void debug_message(string text) { efun::debug_message("<lpc2jvm>" + text + "\\n</lpc2jvm>"); }
"""
# What FluffOS will not boot without, and lpc2jvm has a default for.
MUD_DEFAULTS = {
    "log directory": "/",
    "include directories": "/",
    "global include file": f'"/{HOST}/empty.h"',
    "simulated efun file": f"/{HOST}/simul",
}
FLAGS_WITH_VALUES = {"--config", "--root", "--options", "--without", "--dialect", "--encoding", "-I", "-D"}


class OtherBuild(Exception):
    """The case needs FluffOS built with other options."""


@dataclasses.dataclass(frozen=True)
class Run:
    output: bytes
    # Why it did not run to its end, if it did not.
    failure: str
    # The case's flags that FluffOS has no equivalent of.
    ignored: list[str]


class Reference:
    def __init__(self, driver: pathlib.Path):
        self.driver = driver.resolve()
        self.macros = self._predefined()

    def run(self, case: Case) -> Run:
        settings, ignored = self._translate(case)
        output, failure = self._serve(case, settings) if case.is_mud else self._main(case.source, settings)
        return Run(output, failure, ignored)

    def _predefined(self) -> set[str]:
        """The macros that tell how the driver was built, which it lists as it boots."""
        with tempfile.TemporaryDirectory() as scratch:
            mud = pathlib.Path(scratch)
            (mud / "master.c").write_text("void flag() { shutdown(0); }\n")
            console, _ = self._boot(mud, {"name": "probe", "mudlib directory": ".", "master file": "/master"}, "x")
        return {name.decode() for name in re.findall(rb"(?m)^#define (\w+)", console)}

    def _translate(self, case: Case) -> tuple[dict[str, str], list[str]]:
        settings, ignored = {}, []
        words = iter(case.flags)
        for flag in words:
            value = next(words, None) if flag in FLAGS_WITH_VALUES else ""
            if value is None:
                raise BadCase(f"{flag} needs a value")
            if flag == "--old-range-behavior":
                settings["old range behavior"] = "1"
            elif flag == "--config":
                settings = read_config(beside(case, value)) | settings
                settings.pop("mudlib directory", None)
            elif flag == "--options":
                text = beside(case, value).read_text("latin-1")
                for directive, name in re.findall(r"(?m)^#\s*(define|undef)\s+(\w+)", text):
                    self._require(name, directive == "define")
            elif flag == "--without":
                self._require(f"PACKAGE_{value.upper()}", False)
            elif (flag, value) not in {("--root", "."), ("--dialect", "fluffos"), ("--debug", "")}:
                ignored.append(f"{flag} {value}".strip())
        return settings, ignored

    def _require(self, option: str, defined: bool) -> None:
        if (f"__{option}__" in self.macros) != defined:
            raise OtherBuild(f"needs a driver built {'with' if defined else 'without'} {option}")

    def _main(self, program: pathlib.Path, settings: dict[str, str]) -> tuple[bytes, str]:
        lines = [f"{key} : {value}" for key, value in settings.items()]
        # A run that is killed cannot remove its own scratch copy.
        with tempfile.TemporaryDirectory() as scratch:
            command = [ON_FLUFFOS, program, *lines]
            output, errors, failure = execute(command, FLUFFOS_DRIVER=str(self.driver), TMPDIR=scratch)
        return output, failure and f"{failure}\n{tail(errors)}".rstrip()

    def _serve(self, case: Case, settings: dict[str, str]) -> tuple[bytes, str]:
        with tempfile.TemporaryDirectory() as scratch:
            mud = shutil.copytree(case.source.parent, pathlib.Path(scratch, "mud"), symlinks=True)
            console, failure = self._boot(mud, read_config(case.source) | settings, case.expected.stem)
        said = re.findall(rb"(?s)<lpc2jvm>(.*?)</lpc2jvm>", console)
        # A master that reports on headers also hears of the one that only FluffOS needs.
        output = b"".join(text for text in said if f"{HOST}/empty.h".encode() not in text)
        return output, failure and f"{failure}\n{tail(console)}"

    def _boot(self, mud: pathlib.Path, settings: dict[str, str], flag: str) -> tuple[bytes, str]:
        settings = MUD_DEFAULTS | settings
        root = mud / settings.get("mudlib directory", ".")
        if not root.resolve().is_relative_to(mud.resolve()):
            raise BadCase("its mudlib directory is outside its own folder")
        (root / HOST).mkdir()
        (root / HOST / "empty.h").write_text("\n")
        simul = root / settings["simulated efun file"].lstrip("/")
        simul = simul.with_suffix(".lpc" if simul.with_suffix(".lpc").exists() else ".c")
        with simul.open("a") as source:
            source.write(MUD_OUTPUT)
        config = root / HOST / "config"
        config.write_text("".join(f"{key} : {value}\n" for key, value in settings.items()), "latin-1")
        console, _, failure = execute([self.driver, config, f"-f{flag}"], mud)
        return console, failure


def beside(case: Case, name: str) -> pathlib.Path:
    file = case.source.parent / name
    if not file.is_file():
        raise BadCase(f"its flags name {name}, which does not exist")
    return file


def read_config(file: pathlib.Path) -> dict[str, str]:
    lines = re.findall(r"(?m)^([^#:\n]+):(.*)", file.read_text("latin-1"))
    return {key.strip(): value.strip() for key, value in lines}


def tail(text: bytes) -> str:
    return "\n".join("    " + line for line in text.decode("utf-8", "replace").splitlines()[-8:])
