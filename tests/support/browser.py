"""Drives headless Chromium on local files, over its DevTools pipe, with the standard library alone.

    with Browser() as browser:
        browser.open("page.html")
        browser.press("ArrowRight")
        assert browser.evaluate("document.title") == "..."
        assert not browser.errors and not browser.remote_requests
"""

import base64
import fcntl
import json
import os
import pathlib
import select
import shutil
import subprocess
import tempfile

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
         "--disable-background-networking", "--disable-component-update", "--disable-sync",
         "--remote-debugging-pipe"]
KEY_CODES = {"Tab": 9, "Enter": 13, " ": 32, "PageUp": 33, "PageDown": 34, "End": 35, "Home": 36,
             "ArrowLeft": 37, "ArrowUp": 38, "ArrowRight": 39, "ArrowDown": 40}
PATIENCE_SECONDS = 120


def find_chromium():
    """The browser's path, or None."""
    return shutil.which("chromium") or shutil.which("chromium-browser")


class Browser:
    """One tab. Since the last `open`, `errors` lists uncaught exceptions, console errors and
    dialogs, and `remote_requests` every address asked for that is not a local file."""

    def __init__(self, width=1280, height=800):
        program = find_chromium()
        if program is None:
            raise RuntimeError("chromium is not on PATH; install the Debian package chromium")
        self.errors = []
        self.remote_requests = []
        self._profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self._unread = b""
        self._last_id = 0
        self._session = None
        self._loaded = False
        self._start(program)
        try:
            target = self.call("Target.createTarget", url="about:blank")["targetId"]
            self._session = self.call("Target.attachToTarget", targetId=target,
                                      flatten=True)["sessionId"]
            for domain in ("Page", "Runtime", "Network"):
                self.call(domain + ".enable")
            self.call("Network.setBlockedURLs", urls=["http://*", "https://*"])
            self.resize(width, height)
        except BaseException:
            self.close()
            raise

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()

    def open(self, path):
        self.errors.clear()
        self.remote_requests.clear()
        self._loaded = False
        self.call("Page.navigate", url=pathlib.Path(path).resolve(strict=True).as_uri())
        while not self._loaded:
            self._receive()

    def resize(self, width, height):
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=height,
                  deviceScaleFactor=1, mobile=False)

    def evaluate(self, expression):
        """The value of a JavaScript expression, which must be expressible in JSON."""
        reply = self.call("Runtime.evaluate", expression=expression, returnByValue=True,
                          awaitPromise=True)
        if "exceptionDetails" in reply:
            raise RuntimeError(f"{expression}: {reply['result'].get('description')}")
        return reply["result"].get("value")

    def texts(self, selector):
        """The text of each element that the CSS selector finds."""
        return self.evaluate(
            f"[...document.querySelectorAll({json.dumps(selector)})].map(e => e.textContent)")

    def press(self, key):
        """Presses a key, named as in KeyboardEvent.key."""
        event = {"key": key, "windowsVirtualKeyCode": KEY_CODES.get(key) or ord(key.upper())}
        text = "\r" if key == "Enter" else key if len(key) == 1 else ""
        self.call("Input.dispatchKeyEvent", type="keyDown", text=text, **event)
        self.call("Input.dispatchKeyEvent", type="keyUp", **event)

    def click(self, selector):
        x, y = self.evaluate(f"""(e => {{
            e.scrollIntoView({{block: "nearest"}});
            const box = e.getBoundingClientRect();
            return [box.x + box.width / 2, box.y + box.height / 2];
        }})(document.querySelector({json.dumps(selector)}))""")
        for kind in ("mousePressed", "mouseReleased"):
            self.call("Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", clickCount=1)

    def screenshot(self, path):
        """Saves the window as a PNG file."""
        pathlib.Path(path).write_bytes(base64.b64decode(self.call("Page.captureScreenshot")["data"]))

    def call(self, method, **params):
        """Sends one DevTools command and returns its result."""
        self._last_id += 1
        message = {"id": self._last_id, "method": method, "params": params}
        if self._session:
            message["sessionId"] = self._session
        self._send(message)
        while (reply := self._receive()).get("id") != message["id"]:
            pass
        if "error" in reply:
            raise RuntimeError(f"{method}: {reply['error']['message']}")
        return reply["result"]

    def close(self):
        try:
            self._send({"id": 0, "method": "Browser.close"})
            self._process.wait(20)
        except (OSError, subprocess.TimeoutExpired):
            self._process.kill()
            self._process.wait()
        os.close(self._commands)
        os.close(self._replies)
        self._profile.cleanup()

    def _start(self, program):
        its_commands, self._commands = os.pipe()
        self._replies, its_replies = os.pipe()

        def move_pipes_to_3_and_4():
            spare = [fcntl.fcntl(end, fcntl.F_DUPFD, 5) for end in (its_commands, its_replies)]
            os.dup2(spare[0], 3)
            os.dup2(spare[1], 4)

        # Chromium refuses to start as root with its sandbox on.
        as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
        self._process = subprocess.Popen(
            [program, *FLAGS, *as_root, "--user-data-dir=" + self._profile.name],
            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, close_fds=False,
            preexec_fn=move_pipes_to_3_and_4)
        os.close(its_commands)
        os.close(its_replies)

    def _send(self, message):
        os.write(self._commands, json.dumps(message).encode() + b"\0")

    def _receive(self):
        while b"\0" not in self._unread:
            if not select.select([self._replies], [], [], PATIENCE_SECONDS)[0]:
                raise TimeoutError("Chromium did not answer")
            block = os.read(self._replies, 1 << 20)
            if not block:
                raise RuntimeError("Chromium stopped")
            self._unread += block
        text, self._unread = self._unread.split(b"\0", 1)
        message = json.loads(text)
        self._note(message.get("method"), message.get("params"))
        return message

    def _note(self, event, params):
        if event == "Page.loadEventFired":
            self._loaded = True
        elif event == "Runtime.exceptionThrown":
            details = params["exceptionDetails"]
            self.errors.append(details.get("exception", {}).get("description", details["text"]))
        elif event == "Runtime.consoleAPICalled" and params["type"] == "error":
            self.errors.append(str(params["args"]))
        elif event == "Page.javascriptDialogOpening":
            self.errors.append("dialog: " + params["message"])
            self._send({"id": 0, "sessionId": self._session,
                        "method": "Page.handleJavaScriptDialog", "params": {"accept": False}})
        elif event == "Network.requestWillBeSent":
            url = params["request"]["url"]
            if not url.startswith(("file:", "data:", "about:", "blob:")):
                self.remote_requests.append(url)
