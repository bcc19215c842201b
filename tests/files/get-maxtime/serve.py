"""Runs a command beside a loopback server that takes 0.6 seconds to report an error."""
import http.server, subprocess, sys, threading, time


class Slow(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        time.sleep(0.6)
        self.send_error(503)

    def log_message(self, *args):
        pass


server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), Slow)
server.handle_error = lambda *_: None
threading.Thread(target=server.serve_forever, daemon=True).start()
subprocess.run([*sys.argv[1:], f"-Dsite=http://127.0.0.1:{server.server_port}"])
