"""Runs the shell script on its input beside two loopback servers and a proxy for them."""
import http.server, os, select, socket, ssl, subprocess, threading

tunnels = 0


class Pages(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        text = f"{self.path} at {self.headers['Host']}, {self.headers['Proxy-Authorization']}, {tunnels} tunnels\n"
        for name, server in servers.items():
            text = text.replace(f"127.0.0.1:{server.server_port}", name)
        self.send_response(200)
        self.send_header("Content-Length", len(text))
        self.end_headers()
        self.wfile.write(text.encode())

    def do_CONNECT(self):
        global tunnels
        if self.path != f"127.0.0.1:{servers['SECURE'].server_port}":
            return self.send_error(403)
        tunnels += 1
        self.send_response(200)
        self.end_headers()
        with socket.create_connection(servers["SECURE"].server_address) as far:
            other = {far: self.connection, self.connection: far}
            while data := (end := select.select(other, [], [])[0][0]).recv(65536):
                other[end].sendall(data)

    def log_message(self, *args):
        pass


servers = {it: http.server.ThreadingHTTPServer(("127.0.0.1", 0), Pages) for it in ["PLAIN", "SECURE", "PROXY"]}
tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
tls.load_cert_chain("cert.pem", "key.pem")
servers["SECURE"].socket = tls.wrap_socket(servers["SECURE"].socket, server_side=True)
for server in servers.values():
    server.handle_error = lambda *_: None
    threading.Thread(target=server.serve_forever, daemon=True).start()
plain, secure, proxy = (it.server_port for it in servers.values())
os.environ["SITES"] = f"-Dplain=http://127.0.0.1:{plain} -Dsecure=https://127.0.0.1:{secure}"
os.environ["PROXY"] = " ".join(f"-D{it}.proxyHost=127.0.0.1 -D{it}.proxyPort={proxy}" for it in ["http", "https"])
subprocess.run(["sh"])
