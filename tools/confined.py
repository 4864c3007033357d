"""Runs a command with loopback as its only network, and with limited time and memory."""
import os
import pathlib
import signal
import subprocess
import time

from loopback import isolation

TIMEOUT_SECONDS = 20
# Cases that try lpc2jvm's limits would have FluffOS fill the machine. This is watched, not set as
# an rlimit, because FluffOS also reserves far more than it touches.
MEMORY_GB = 2
POLL_SECONDS = 0.1


def execute(command: list, folder: pathlib.Path | None = None, **variables: str) -> tuple[bytes, bytes, str]:
    """Gives standard output, standard error, and what went wrong."""
    with subprocess.Popen(
        [*isolation(), *command], cwd=folder, env=os.environ | variables, start_new_session=True,
        stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
    ) as process:
        try:
            return watch(process)
        except KeyboardInterrupt:
            # In a session of its own, it does not hear the terminal.
            os.killpg(process.pid, signal.SIGKILL)
            raise


def watch(process: subprocess.Popen) -> tuple[bytes, bytes, str]:
    deadline = time.monotonic() + TIMEOUT_SECONDS
    excess = ""
    while not excess:
        try:
            output, errors = process.communicate(timeout=POLL_SECONDS)
            return output, errors, f"exit code {process.returncode}" if process.returncode else ""
        except subprocess.TimeoutExpired:
            if resident_bytes(process.pid) > MEMORY_GB << 30:
                excess = f"took more than {MEMORY_GB} GB"
            elif time.monotonic() > deadline:
                excess = f"still running after {TIMEOUT_SECONDS} seconds"
    os.killpg(process.pid, signal.SIGKILL)
    return *process.communicate(), excess


def resident_bytes(group: int) -> int:
    pages = 0
    for folder in pathlib.Path("/proc").glob("[0-9]*"):
        try:
            if os.getpgid(int(folder.name)) == group:
                pages += int((folder / "statm").read_text().split()[1])
        except OSError:
            pass  # It has just ended.
    return pages * os.sysconf("SC_PAGE_SIZE")
