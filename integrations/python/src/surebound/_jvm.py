"""The one JVM of this process, which runs commands for any number of threads at once.

Each line on its standard input and output is a JSON object with the `id` of a call. The classes
`Server` and `ServedCommand` of the command line describe them. It ends when its input does.
"""

import atexit
import contextlib
import io
import itertools
import json
import os
import queue
import subprocess
import tempfile
import threading
from collections import deque
from collections.abc import Iterator
from typing import Any, cast

from . import _launcher
from ._errors import JavaError

Message = dict[str, Any]

_JAVA_FLAGS = (
    # The collector would otherwise grow the heap towards its limit, however little is in use.
    "-XX:GCTimeRatio=9 "
    # Code that runs a few times in each solve is worth compiling here, since more solves follow.
    "-XX:Tier3InvocationThreshold=30 -XX:Tier3MinInvocationThreshold=10 "
    "-XX:Tier3CompileThreshold=300 -XX:Tier0InvokeNotifyFreqLog=5"
)
# A wait with no timeout hides Ctrl-C on Windows.
_POLL_SECONDS = 0.1
_PATIENCE_SECONDS = 5
_DEATH: Message = {"exit": None}


class Call:
    """One command in the JVM."""

    def __init__(self, jvm: "Jvm", number: int) -> None:
        self._jvm = jvm
        self.number = number
        self._events: queue.SimpleQueue[Message] = queue.SimpleQueue()
        # This is kept apart from the queue, where Ctrl-C could make a reader lose it.
        self._last: Message | None = None

    def deliver(self, message: Message) -> None:
        if "exit" in message and self._last is None:
            self._last = message
        self._events.put(message)

    def events(self) -> Iterator[Message]:
        """The replies that have not been read yet, until the command has ended."""
        while self._last is None or not self._events.empty():
            try:
                yield self._events.get(timeout=_POLL_SECONDS)
            except queue.Empty:
                continue

    def outcome(self) -> tuple[int, str]:
        """The exit code and standard output, once `events` has ended."""
        if self._last is None or self._last is _DEATH:
            raise self._jvm.cause_of_death()
        return self._last["exit"], self._last["out"]

    def cancel(self) -> None:
        if self._last is None:
            self._jvm.send({"id": self.number})


class Jvm:
    """The process, with a thread for each of its three streams."""

    def __init__(self) -> None:
        self._java = _launcher.find_java()
        environment = _launcher.environment()
        environment["JAVA_OPTS"] = f"{_JAVA_FLAGS} {environment.get('JAVA_OPTS', '')}"
        # In a session of its own, it does not get the terminal's Ctrl-C.
        self.process = subprocess.Popen(
            [*_launcher.command(), "--serve"],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            cwd=tempfile.gettempdir(),
            env=environment,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        pipes = self.process.stdin, self.process.stdout, self.process.stderr
        self._pipes = cast(tuple[io.FileIO, io.FileIO, io.FileIO], pipes)
        self._requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._calls: dict[int, Call] = {}
        self._numbers = itertools.count()
        self._last_words: deque[bytes] = deque(maxlen=30)
        self._has_replied = False
        self._has_ended = False
        self._threads = [
            threading.Thread(target=work, args=[pipe], name="surebound", daemon=True)
            for work, pipe in zip((self._write, self._read, self._listen), pipes, strict=True)
        ]
        for thread in self._threads:
            thread.start()

    def is_alive(self) -> bool:
        return not self._has_ended and self.process.poll() is None

    @contextlib.contextmanager
    def call(self, request: Message) -> Iterator[Call]:
        """Starts a command, and cancels it if the block is left before it has ended."""
        call = Call(self, next(self._numbers))
        self._calls[call.number] = call
        try:
            if self._has_ended:
                call.deliver(_DEATH)
            self.send({"id": call.number, **request})
            yield call
        finally:
            call.cancel()
            del self._calls[call.number]

    def send(self, request: Message) -> None:
        """Another thread does the writing, so that Ctrl-C cannot leave half a line behind."""
        self._requests.put(json.dumps(request).encode() + b"\n")

    def close(self) -> None:
        self._requests.put(b"")
        try:
            self.process.wait(_PATIENCE_SECONDS)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()
        for thread in self._threads:
            thread.join(_PATIENCE_SECONDS)

    def disown(self) -> None:
        """For a forked child, whose copies of the pipes would keep its parent's JVM alive."""
        for pipe in self._pipes:
            pipe.close()
        self.process.returncode = 0

    def cause_of_death(self) -> JavaError:
        self.close()
        if not self._has_replied:
            _launcher.require_recent(self._java)
        words = b"".join(self._last_words).decode(errors="replace")
        return JavaError(
            f"Surebound's JVM has ended with exit code {self.process.returncode}. The next call "
            f"starts a new one. If memory ran out, set a limit, as in JAVA_OPTS=-Xmx4g.\n{words}"
        )

    def _write(self, pipe: io.FileIO) -> None:
        with pipe, contextlib.suppress(OSError):
            while unsent := memoryview(self._requests.get()):
                while unsent:
                    unsent = unsent[pipe.write(unsent) :]

    def _read(self, pipe: io.FileIO) -> None:
        try:
            with io.BufferedReader(pipe) as lines:
                for line in lines:
                    self._route(line)
        finally:
            self._has_ended = True
            self._requests.put(b"")
            for call in list(self._calls.values()):
                call.deliver(_DEATH)

    def _route(self, line: bytes) -> None:
        # A flag such as -verbose:gc makes the JVM itself write here, and a kill cuts a line short.
        if not (line.startswith(b'{"id":') and line.endswith(b"\n")):
            self._last_words.append(line[:200])
            return
        self._has_replied = True
        message = json.loads(line)
        if call := self._calls.get(message["id"]):
            call.deliver(message)

    def _listen(self, pipe: io.FileIO) -> None:
        with io.BufferedReader(pipe) as lines:
            for line in lines:
                self._last_words.append(line)


_lock = threading.Lock()
_current: Jvm | None = None


def current() -> Jvm:
    """The running JVM, or else a new one."""
    global _current
    with _lock:
        if _current is None or not _current.is_alive():
            _current = Jvm()
        return _current


def shutdown() -> None:
    """Ends the JVM, which frees its memory. The next call starts another."""
    global _current
    with _lock:
        jvm, _current = _current, None
    if jvm is not None:
        jvm.close()


def _forget_after_fork() -> None:
    global _current, _lock
    if _current is not None:
        _current.disown()
    _current, _lock = None, threading.Lock()


atexit.register(shutdown)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_after_fork)
