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

TOP = pathlib.Path(__file__).resolve().parent.parent
PORT = 4000
BOOT_SECONDS = 300
ISOLATED = "LPC2JVM_BENCHMARK_ISOLATED"
SIOCSIFFLAGS, UP_AND_RUNNING = 0x8914, 0x41


def add_driver_options(parser) -> None:
    parser.add_argument("fluffos", type=pathlib.Path, help="a FluffOS driver binary")
    parser.add_argument("--lpc2jvm", type=shlex.split, default=[str(TOP / "lpc2jvm")], metavar="COMMAND",
                        help="the lpc2jvm to measure; by default this checkout's")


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
def serving(config: pathlib.Path, driver: list[str], prepare=lambda folder: None):
    """Serves a copy of the config's folder on PORT, and yields the driver's process."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = pathlib.Path(scratch, "mud")
        shutil.copytree(config.parent, folder, symlinks=True, ignore=shutil.ignore_patterns(".git"))
        settings = re.sub(r"(?m)^(external_port_|port number|mud ip|websocket).*\n", "", config.read_text("latin-1"))
        (folder / "bench.cfg").write_text(f"mud ip : 127.0.0.1\nport number : {PORT}\n{settings}", "latin-1")
        prepare(folder)
        console = folder / "console"
        with console.open("wb") as log:
            process = subprocess.Popen([*driver, "bench.cfg"], cwd=folder, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
        try:
            await_port(process, console)
            yield process
        finally:
            process.kill()
            process.wait()


def await_port(process: subprocess.Popen, console: pathlib.Path) -> None:
    deadline = time.monotonic() + BOOT_SECONDS
    while process.poll() is None and time.monotonic() < deadline:
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", PORT)) == 0:
                return
        time.sleep(0.1)
    sys.exit("the mud did not start:\n" + console.read_text("latin-1")[-2000:])


def cpu_seconds(process: subprocess.Popen) -> float:
    fields = pathlib.Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def peak_megabytes(process: subprocess.Popen) -> int:
    return int(re.findall(r"VmHWM:\s*(\d+)", pathlib.Path(f"/proc/{process.pid}/status").read_text())[0]) // 1024
