"""JSON-RPC over two streams, by pygls. Its `LanguageServer` is not used, since that keeps documents of its own."""

import json
import logging
import threading
from collections.abc import Callable
from concurrent.futures import Executor, Future
from enum import Enum
from functools import partial
from typing import Any, BinaryIO

from cattrs import Converter
from lsprotocol import types
from pygls import exceptions, io_
from pygls.protocol import JsonRPCProtocol, default_converter
from pygls.protocol.json_rpc import RPCNotification, RPCRequest
from pygls.server import JsonRPCServer

from adalens.lsp.documents import Json

_log = logging.getLogger(__name__)

# Takes a message's parameters, and starts on it.
_Starter = Callable[[Any], Future[object]]


class _Protocol(JsonRPCProtocol):
    """Answers requests itself: pygls would drop some, which leaves the editor waiting, and would walk every result."""

    refusal: exceptions.JsonRpcException | None = exceptions.JsonRpcServerNotInitialized()
    allowed = (types.INITIALIZE, types.EXIT)  # despite the refusal

    def __init__(self, server: JsonRPCServer, converter: Converter) -> None:
        super().__init__(server, converter)
        self.starters: dict[str, _Starter] = {}
        self._unanswered: dict[int | str, Future[object]] = {}

    def get_message_type(self, method: str) -> type[Any] | None:
        return types.METHOD_TO_TYPES.get(method, (None,))[0]

    def structure_message(self, data: Json) -> Any:
        if "jsonrpc" not in data:
            return data
        method = data.get("method")
        if method not in (None, types.CANCEL_REQUEST):
            if self.refusal is not None and method not in self.allowed:
                return self._refuse(data, self.refusal)
            if method not in self.starters:
                return self._refuse(data, exceptions.JsonRpcMethodNotFound.of(str(method)))
            if method in (types.SHUTDOWN, types.EXIT):
                data["params"] = None  # some editors send an empty object
        try:
            return super().structure_message(data)
        except exceptions.JsonRpcException:
            _log.warning("ignored a malformed message: %s", method or "a response")
            return self._refuse(data, exceptions.JsonRpcInvalidParams(f"the parameters of {method} are malformed"))

    def handle_message(self, message: Any) -> None:
        if isinstance(message, RPCRequest):
            if message.method in self.starters:
                future = self._unanswered[message.id] = self.starters[message.method](message.params)
                future.add_done_callback(partial(self._answer, message.id))
        elif isinstance(message, RPCNotification):
            if message.method != types.CANCEL_REQUEST:
                self.starters[message.method](message.params).add_done_callback(_fault_of)
            elif unanswered := self._unanswered.get(message.params.id):
                unanswered.cancel()
        elif hasattr(message, "jsonrpc"):
            super().handle_message(message)  # a response

    def send(self, message: Json) -> None:
        if self.writer is not None:
            body = json.dumps({"jsonrpc": self.VERSION, **message}, separators=(",", ":")).encode()
            self.writer.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))

    def _answer(self, request: int | str, future: Future[object]) -> None:
        self._unanswered.pop(request, None)
        error = _fault_of(future)
        if error is None:
            try:
                return self.send({"id": request, "result": future.result()})
            except (TypeError, ValueError):
                _log.exception("internal error")
                error = exceptions.JsonRpcInternalError("the result is not JSON")
        self._send_error(request, error)

    def _refuse(self, data: Json, error: exceptions.JsonRpcException) -> None:
        if "id" in data and "method" in data:
            self._send_error(data["id"], error)

    def _send_error(self, request: int | str, error: exceptions.JsonRpcException) -> None:
        self.send({"id": request, "error": {"code": error.code, "message": error.message}})


def _fault_of(future: Future[object]) -> exceptions.JsonRpcException | None:
    """Logs a fault of ours. A handler that raises the protocol's own exception is giving an answer."""
    if future.cancelled():
        return exceptions.JsonRpcRequestCancelled("the request was cancelled")
    error = future.exception()
    if error is None or isinstance(error, exceptions.JsonRpcException):
        return error
    _log.error("internal error", exc_info=error)
    return exceptions.JsonRpcInternalError(f"{type(error).__name__}: {error}")


def _run_now(handler: Callable[[Any], object], params: Any) -> Future[object]:
    future: Future[object] = Future()
    try:
        future.set_result(handler(params))
    except Exception as error:
        future.set_exception(error)
    return future


def _tolerant_converter() -> Converter:
    """The protocol lets a newer editor send values that an enumeration lacks here. They are kept as they come."""

    def structure(value: object, enumeration: type[Enum]) -> object:
        try:
            return enumeration(value)
        except ValueError:
            return value

    converter: Converter = default_converter()  # type: ignore[no-untyped-call]
    for each in vars(types).values():
        if isinstance(each, type) and issubclass(each, Enum):
            converter.register_structure_hook(each, structure)
    return converter


class Connection(JsonRPCServer):
    protocol: _Protocol

    def __init__(self, executor: Executor, output: BinaryIO) -> None:
        super().__init__(_Protocol, _tolerant_converter)
        self.protocol.set_writer(io_.StdoutWriter(output))
        self._executor = executor
        self._stopped = threading.Event()

    def on(self, method: str, handler: Callable[[Any], object]) -> None:
        """The handler runs on the protocol's thread, so it must be quick."""
        self.protocol.starters[method] = partial(_run_now, handler)

    def on_queued(self, method: str, handler: Callable[[Any], object]) -> None:
        """The request is answered by the executor, and can be cancelled."""
        self.protocol.starters[method] = lambda params: self._executor.submit(handler, params)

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
        _log.error("%s", error)  # the editor sent something unreadable
