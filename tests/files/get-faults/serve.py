"""Runs the shell script on its input beside a loopback server that answers badly, then lists the requests."""
import collections, os, socket, socketserver, struct, subprocess, sys, threading, time

OK = "HTTP/1.1 200 OK\r\n"
BODY = "Content-Length: 5\r\n\r\nbody\n"
CHUNKED = OK + "Transfer-Encoding: chunked\r\n\r\n"
CLOSE, RESET = object(), object()


def dated(date):
    return [f"{OK}Last-Modified: {date}\r\n{BODY}"]


def status(code, headers=""):
    return f"HTTP/1.1 {code} Status\r\n{headers}{BODY}"


# A number is a pause in seconds.
ANSWERS = {
    "plain": [OK + BODY],
    "unsized": [OK + "\r\nbody\n", CLOSE],
    "reset": [OK + "\r\nbo", 0.2, RESET],
    "chunked": [CHUNKED + "2;a=b\r\nbo\r\n3\r\ndy\n\r\n0\r\nTrailer: 1\r\n\r\n"],
    "short-chunks": [CHUNKED + "2\r\nbo\r\n", CLOSE],
    "bad-chunk": [CHUNKED + "xy\r\n", CLOSE],
    "nowhere": [status(302)],
    "choices": [status(300, "Location: plain\r\n")],
    "dropped": [CLOSE],
    "dropped-once": [CLOSE],
    "reset-once": [RESET],
    "hints": ["HTTP/1.1 100 Continue\r\n\r\n" + OK + BODY],
    "bare-lines": ["HTTP/1.0 200\nContent-Length: 5\n\nbody\n", CLOSE],
    "folded": dated("Wed, 21 Oct 2015\r\n 07:28:00 GMT"),
    "many": [OK + "".join(f"Header-{it}: {'x' * 100}\r\n" for it in range(1000)) + BODY],
    "odd-headers": [OK + "no colon\r\nA name: b\r\n" + BODY],
    "bad-length": [OK + "Content-Length: five\r\n\r\nbody\n", CLOSE],
    "rfc850": dated("Wednesday, 21-Oct-15 07:28:00 GMT"),
    "asctime": dated("Thu Oct  1 07:28:00 2015"),
    "dashes": dated("Wed, 21-Oct-2015 07:28:00 GMT"),
    "offset": dated("21 Oct 2015 07:28:00 +0200"),
    "utc": dated("Wed, 21 Oct 2015 07:28:00 UTC"),
    "wrong-day": dated("Mon, 21 Oct 2015 07:28:00 GMT"),
    "silent": [30, CLOSE],
    "stalled": [OK + "Content-Length: 5\r\n\r\nbo", 30, CLOSE],
}
requests = collections.Counter()


class Handler(socketserver.StreamRequestHandler):
    def handle(self):
        while line := self.rfile.readline():
            while self.rfile.readline().strip():
                pass
            name = line.split()[1].decode()[1:]
            requests[name] += 1
            is_mended = name.endswith("-once") and requests[name] > 1
            for step in ANSWERS["plain" if is_mended else name.split("?")[0]]:
                if step is RESET:
                    self.connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
                    os.close(self.connection.detach())
                if step in (CLOSE, RESET):
                    return
                self.wfile.write(step.encode()) if isinstance(step, str) else time.sleep(step)


server = socketserver.ThreadingTCPServer(("127.0.0.1", 0), Handler)
server.daemon_threads, server.handle_error = True, lambda *_: None
threading.Thread(target=server.serve_forever, daemon=True).start()
site = os.environ["SITE"] = f"http://127.0.0.1:{server.server_address[1]}"
run = subprocess.run(["sh"], stdout=subprocess.PIPE, text=True)
print(run.stdout.replace(site, "SITE"), end="")
if "--count" in sys.argv:
    print("requests:", ", ".join(f"{name} {count}" for name, count in requests.items()))
