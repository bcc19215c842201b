"""Runs the shell script on its input beside loopback servers: a plain one, one with TLS, and three proxies."""
import os, select, socket, socketserver, ssl, struct, subprocess, threading

notes = []


class Handler(socketserver.StreamRequestHandler):
    rbufsize = 0

    def request_line(self):
        line = self.rfile.readline().decode().split()[:2]
        while self.rfile.readline().strip():
            pass
        return line

    def text(self):
        return self.rfile.read(self.rfile.read(1)[0]).decode()

    def until_zero(self):
        return b"".join(iter(lambda: self.rfile.read(1) or b"\0", b"\0")).decode()

    def relay(self, port, greeting):
        if port not in (ports["PLAIN"], ports["SECURE"]):
            return
        with socket.create_connection(("127.0.0.1", port)) as far:
            self.wfile.write(greeting)
            other = {far: self.connection, self.connection: far}
            while data := (end := select.select(other, [], [])[0][0]).recv(65536):
                other[end].sendall(data)


class Web(Handler):
    """Answers with all that the proxies and it have seen since the last answer."""

    def handle(self):
        method, target = self.request_line()
        notes.append(f"{method} {target}")
        if method == "CONNECT":
            return self.relay(int(target.split(":")[1]), b"HTTP/1.1 200 OK\r\n\r\n")
        body = ", ".join(notes)
        notes.clear()
        self.wfile.write(f"HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: {len(body)}\r\n\r\n{body}".encode())


class Socks(Handler):
    needs_password = False

    def handle(self):
        if self.rfile.read(1) == b"\4":
            _, port, address = struct.unpack(">BH4s", self.rfile.read(7))
            self.until_zero()
            notes.append(f"SOCKS4 {socket.inet_ntoa(address)}:{port}")
            return self.relay(port, b"\0\x5a" + bytes(6))
        self.text()
        self.wfile.write(b"\5\2" if self.needs_password else b"\5\0")
        if self.needs_password:
            self.rfile.read(1)
            notes.append(f"login {self.text()} {self.text()}")
            self.wfile.write(b"\1\0")
        host = self.text() if self.rfile.read(4)[3] == 3 else socket.inet_ntoa(self.rfile.read(4))
        (port,) = struct.unpack(">H", self.rfile.read(2))
        notes.append(f"SOCKS5 {host}:{port}")
        self.relay(port, b"\5\0\0\1" + bytes(6))


class LockedSocks(Socks):
    needs_password = True


handlers = {"PLAIN": Web, "SECURE": Web, "PROXY": Web, "SOCKS": Socks, "LOCKED": LockedSocks}
servers = {name: socketserver.ThreadingTCPServer(("127.0.0.1", 0), it) for name, it in handlers.items()}
ports = {name: it.server_address[1] for name, it in servers.items()}
tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
tls.load_cert_chain("cert.pem", "key.pem")
servers["SECURE"].socket = tls.wrap_socket(servers["SECURE"].socket, server_side=True)
for server in servers.values():
    server.daemon_threads, server.handle_error = True, lambda *_: None
    threading.Thread(target=server.serve_forever, daemon=True).start()
os.environ.update({name: str(port) for name, port in ports.items()})
output = subprocess.run(["sh"], stdout=subprocess.PIPE, text=True).stdout
for name, port in ports.items():
    output = output.replace(f":{port}", f":{name}")
print(output, end="")
