"""What the benchmarks that need a server share: scratch muds on either driver, with loopback alone."""
import contextlib
import fcntl
import os
import pathlib
import re
import shlex
import shutil
import socket
import struct
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator

TOP = pathlib.Path(__file__).resolve().parent.parent
PORT = 4000
CONFIG = "bench.cfg"
BOOT_SECONDS = 300
PATIENCE_SECONDS = 20
CONTROL_CODES = re.compile(rb"\xff\xfa.*?\xff\xf0|\xff[\xfb-\xfe].|\xff[\xf0-\xf9]|\x1b\[[0-9;]*[A-Za-z]", re.S)
ISOLATED = "LPC2JVM_BENCHMARK_ISOLATED"
SIOCSIFFLAGS, UP_AND_RUNNING = 0x8914, 0x41


def add_driver_options(parser) -> None:
    parser.add_argument("fluffos", type=pathlib.Path, help="a FluffOS driver binary")
    parser.add_argument("--lpc2jvm", type=shlex.split, default=[str(TOP / "lpc2jvm")], metavar="COMMAND",
                        help="the lpc2jvm to measure; by default this checkout's")


def add_period_options(parser, seconds: int) -> None:
    parser.add_argument("--seconds", type=float, default=seconds, help="the length of each of the three periods")
    parser.add_argument("--only", choices=["FluffOS", "lpc2jvm"])


def isolate(lpc2jvm: list[str]) -> None:
    """Starts this script again in a network of its own, since real mudlibs dial out as they boot."""
    if [name for _, name in socket.if_nameindex()] != ["lo"]:
        if os.environ.get(ISOLATED) or not shutil.which("unshare"):
            sys.exit("this needs Linux's unshare, to keep the muds off the network")
        # Building may need the network, so it is done first.
        subprocess.run([*lpc2jvm, "--version"], check=True, stdout=subprocess.DEVNULL)
        os.execvpe("unshare", ["unshare", "-rn", sys.executable, *sys.argv], {**os.environ, ISOLATED: "1"})
    if os.environ.get(ISOLATED):
        with socket.socket() as control:
            fcntl.ioctl(control, SIOCSIFFLAGS, struct.pack("16sH14x", b"lo", UP_AND_RUNNING))


def drivers(options, *lpc2jvm_options: str) -> dict[str, list[str]]:
    program, *arguments = options.lpc2jvm
    ours = [os.path.abspath(shutil.which(program) or program), *arguments, "serve", "--no-cache", *lpc2jvm_options]
    return {"FluffOS": [str(options.fluffos.resolve())], "lpc2jvm": ours}


@contextlib.contextmanager
def serving(config: pathlib.Path, driver: list[str], prepare=lambda folder: None, port: int = PORT):
    """Serves a copy of the config's folder, and yields the driver's process."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = pathlib.Path(scratch, "mud")
        shutil.copytree(config.parent, folder, symlinks=True, ignore=shutil.ignore_patterns(".git"))
        settings = re.sub(r"(?m)^(external_port_|port number|mud ip|websocket).*\n", "", config.read_text("latin-1"))
        (folder / CONFIG).write_text(f"mud ip : 127.0.0.1\nport number : {port}\n{settings}", "latin-1")
        prepare(folder)
        console = folder / "console"
        with console.open("wb") as log:
            process = subprocess.Popen([*driver, CONFIG], cwd=folder, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
        try:
            await_port(process, port, console)
            yield process
        finally:
            process.kill()
            process.wait()


def await_port(process: subprocess.Popen, port: int, console: pathlib.Path) -> None:
    deadline = time.monotonic() + BOOT_SECONDS
    while process.poll() is None and time.monotonic() < deadline:
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.1)
    sys.exit("the mud did not start:\n" + console.read_text("latin-1")[-2000:])


class Player(contextlib.AbstractContextManager):
    """One telnet connection to a mud."""

    def __init__(self, port: int = PORT) -> None:
        self.encoding = "utf-8"
        self.typed_at = time.monotonic()
        self.mud = socket.create_connection(("127.0.0.1", port), PATIENCE_SECONDS)

    def __exit__(self, *_) -> None:
        self.mud.close()

    def type(self, *lines: str) -> None:
        self.typed_at = time.monotonic()
        self.mud.sendall("".join(line + "\r\n" for line in lines).encode(self.encoding))

    def expect(self, pattern: str) -> None:
        received = bytearray()
        while not re.search(pattern, self.readable(received)):
            self.receive(received, pattern)

    def repeat(self, lines: list[str], ending: str, seconds: float) -> tuple[float, Iterator[str]]:
        """Types the lines over and over, a whole pass at a time. Gives passes a second, and the output of each."""
        start, passes, wanted = time.perf_counter(), [], ending.encode(self.encoding)
        while not passes or time.perf_counter() < start + seconds:
            self.type(*lines)
            received, searched = bytearray(), 0
            while received.find(wanted, searched) < 0:
                searched = max(len(received) - len(wanted), 0)
                self.receive(received, ending)
            passes.append(received)
        # Read once the clock has stopped, so that the driver never waits for this script.
        return len(passes) / (time.perf_counter() - start), map(self.readable, passes)

    def receive(self, received: bytearray, awaited: str) -> None:
        try:
            # A mud's chatter keeps the socket from timing out.
            chunk = self.mud.recv(1 << 16) if time.monotonic() < self.typed_at + PATIENCE_SECONDS else b""
        except TimeoutError:
            chunk = b""
        if not chunk:
            sys.exit(f"{self.readable(received)[-1500:]}\nnever saw {awaited!r}")
        received += chunk

    def readable(self, received: bytes) -> str:
        return CONTROL_CODES.sub(b"", received).decode(self.encoding, "replace")


def check(output: str, answers: list[tuple[str, re.Pattern]]) -> None:
    """Stops the benchmark unless each command's answer is in the output, in order."""
    at = 0
    for command, answer in answers:
        found = answer.search(output, at)
        if not found:
            sys.exit(f"{output}\n{command!r} did not give {answer.pattern!r}")
        at = found.start() + 1


def cpu_seconds(process: subprocess.Popen) -> float:
    fields = pathlib.Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def peak_megabytes(process: subprocess.Popen) -> int:
    return int(re.findall(r"VmHWM:\s*(\d+)", pathlib.Path(f"/proc/{process.pid}/status").read_text())[0]) // 1024
