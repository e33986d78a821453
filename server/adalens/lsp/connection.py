"""JSON-RPC over two streams, by pygls. Its `LanguageServer` is not used, since that keeps documents of its own."""

import json
import logging
import threading
from collections.abc import Callable
from concurrent.futures import Executor, Future
from typing import Any, BinaryIO

from lsprotocol import types
from pygls import exceptions, io_
from pygls.protocol import JsonRPCProtocol, default_converter
from pygls.server import JsonRPCServer

from adalens.lsp.documents import Json

_log = logging.getLogger(__name__)


class _Protocol(JsonRPCProtocol):
    """Answers the requests that pygls would drop, which would leave the editor waiting."""

    refusal: exceptions.JsonRpcException | None = exceptions.JsonRpcServerNotInitialized()
    allowed = (types.INITIALIZE, types.EXIT)  # despite the refusal

    def get_message_type(self, method: str) -> type[Any] | None:
        return types.METHOD_TO_TYPES.get(method, (None,))[0]

    def structure_message(self, data: Json) -> Any:
        if "jsonrpc" not in data:
            return data
        method = data.get("method")
        if method not in (None, types.CANCEL_REQUEST):
            if self.refusal is not None and method not in self.allowed:
                return self._refuse(data, self.refusal)
            if method not in self.fm.features:
                return self._refuse(data, exceptions.JsonRpcMethodNotFound.of(str(method)))
            if method in (types.SHUTDOWN, types.EXIT):
                data["params"] = None  # some editors send an empty object
        try:
            return super().structure_message(data)
        except exceptions.JsonRpcException:
            _log.warning("ignored a malformed message: %s", method or "a response")
            return self._refuse(data, exceptions.JsonRpcInvalidParams(f"the parameters of {method} are malformed"))

    def handle_message(self, message: Any) -> None:
        if hasattr(message, "jsonrpc"):
            super().handle_message(message)

    def send(self, message: Json) -> None:
        if self.writer is not None:
            body = json.dumps({"jsonrpc": self.VERSION, **message}, separators=(",", ":")).encode()
            self.writer.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))

    def _send_response(self, msg_id: Any, result: Any = None, error: types.ResponseError | None = None) -> None:
        """Results are JSON already, and need no walk by cattrs."""
        if error is None:
            self.send({"id": msg_id, "result": result})
        else:
            self.send({"id": msg_id, "error": {"code": error.code, "message": error.message}})

    def _refuse(self, data: Json, error: exceptions.JsonRpcException) -> None:
        if "id" in data and "method" in data:
            self._send_response(data["id"], error=error.to_response_error())


class Connection(JsonRPCServer):
    protocol: _Protocol

    def __init__(self, executor: Executor, output: BinaryIO) -> None:
        super().__init__(_Protocol, default_converter)
        self.protocol.set_writer(io_.StdoutWriter(output))
        self._executor = executor
        self._stopped = threading.Event()

    @property
    def thread_pool(self) -> Any:
        return self._executor

    def on(self, method: str, handler: Callable[[Any], object]) -> None:
        """The handler runs on the protocol's thread, so it must be quick."""
        self.feature(method)(lambda params: handler(params))

    def on_queued(self, method: str, handler: Callable[[Any], object]) -> None:
        """The request is answered by the executor, and can be cancelled."""
        self.thread()(self.feature(method)(lambda params: handler(params)))

    def notify(self, method: str, params: Json) -> None:
        self.protocol.send({"method": method, "params": params})

    def request(self, method: str, params: object = None) -> Future[Any]:
        return self.protocol.send_request(method, params)

    def accept_requests(self) -> None:
        self.protocol.refusal = None

    def refuse_requests(self) -> None:
        self.protocol.refusal = exceptions.JsonRpcInvalidRequest("the server has been shut down")

    def listen(self, input: BinaryIO) -> None:
        """Until `stop` or the end of input. Without asyncio, which would cost three thread switches a message."""
        io_.run(self._stopped, input, self.protocol, error_handler=self.report_server_error)

    def stop(self) -> None:
        self._stopped.set()

    def report_server_error(self, error: Exception, source: object) -> None:
        is_ours = source is not exceptions.JsonRpcException  # else the editor sent something unreadable
        _log.error("%s", error, exc_info=is_ours)
