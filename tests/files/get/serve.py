"""Runs a command with SITE in it replaced by a loopback server, and hides the port."""
import gzip, http.server, subprocess, sys, threading


class Pages(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        body = f"{self.path} for {self.headers['Authorization']}\n".encode()
        status = {"/moved": 301, "/missing": 404}.get(self.path, 200)
        self.send_response(304 if self.headers["If-Modified-Since"] else status)
        self.send_header("Location", "private")
        self.send_header("Last-Modified", "Wed, 21 Oct 2015 07:28:00 GMT")
        if self.path == "/packed":
            body = gzip.compress(body)
            self.send_header("Content-Encoding", "gzip")
        self.send_header("Content-Length", len(body))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *args):
        pass


server = http.server.HTTPServer(("127.0.0.1", 0), Pages)
threading.Thread(target=server.serve_forever, daemon=True).start()
site = f"http://127.0.0.1:{server.server_port}"
run = subprocess.run([it.replace("SITE", site) for it in sys.argv[1:]], capture_output=True, text=True)
sys.stdout.write(run.stdout.replace(site, "SITE"))
sys.stderr.write(run.stderr.replace(site, "SITE"))
sys.exit(run.returncode)
