"""A relay on loopback in front of a server, so that a test can stall or lose that server without touching it."""

import select
import socket
import threading
from contextlib import suppress
from socketserver import BaseRequestHandler, ThreadingTCPServer
from urllib.parse import urlsplit


class Relay(ThreadingTCPServer):
    daemon_threads = True
    request_queue_size = 64

    def __init__(self, url):
        super().__init__(("127.0.0.1", 0), _Passing)
        parts = urlsplit(url)
        self.target = (parts.hostname, parts.port or 5432)
        user, at, _ = parts.netloc.rpartition("@")
        self.url = parts._replace(netloc=f"{user}{at}127.0.0.1:{self.server_address[1]}").geturl()
        self.flowing = threading.Event()
        self.resume()
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def stall(self):
        """Connections are accepted and stay open, but nothing passes."""
        self.flowing.clear()

    def refuse(self):
        """Every connection is closed at once."""
        self.is_refusing = True
        self.flowing.set()

    def resume(self):
        self.is_refusing = False
        self.flowing.set()

    def __exit__(self, *_):
        self.refuse()
        self.shutdown()
        self.server_close()


class _Passing(BaseRequestHandler):
    def handle(self):
        with suppress(OSError), socket.create_connection(self.server.target) as behind:
            other = {self.request: behind, behind: self.request}
            for end in other:
                end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            while True:
                for end in select.select(list(other), [], [])[0]:
                    self.server.flowing.wait()
                    if self.server.is_refusing or not (data := end.recv(2**16)):
                        return
                    other[end].sendall(data)
