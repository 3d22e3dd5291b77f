"""A truss in a document of its own, in which values can be tried without changing the user's."""

from collections.abc import Iterator
from contextlib import contextmanager

from ..host.containers import containers_of
from ..host.scratch import scratch_document
from ..host.types import DocumentObject, TrussObject
from ..references.storage import refresh_records


@contextmanager
def hidden_copy(truss: TrussObject, owners: list[DocumentObject]) -> Iterator[list[DocumentObject]]:
    refresh_records(truss.Document)
    containers = [each for obj in truss.OutListRecursive for each in containers_of(obj)]
    wanted = list(dict.fromkeys([truss, *owners, *containers]))
    with scratch_document("TrussSweep") as document:
        copies = document.copyObject(wanted, True)
        document.recompute()
        yield [copies[wanted.index(obj)] for obj in (truss, *owners)]
