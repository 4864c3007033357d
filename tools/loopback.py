"""Gives a process loopback as its only network."""
import functools
import shutil
import subprocess


@functools.cache
def isolation() -> tuple[str, ...]:
    """A command prefix that gives a process a network of its own, or nothing where Linux allows none."""
    # With 127.0.0.1 alone, glibc takes IPv4 to be absent, and FluffOS can look up no address.
    script = 'ip link set lo up && ip address add 127.0.0.2/8 dev lo && exec "$@"'
    prefix = ("unshare", "-rn", "sh", "-c", script, "sh")
    works = shutil.which("unshare") and subprocess.run([*prefix, "true"], capture_output=True).returncode == 0
    return prefix if works else ()
