"""A truss in a document of its own, in which values can be tried without changing the user's."""

from collections.abc import Iterator
from contextlib import contextmanager

from ..evaluator import unsolved_documents
from ..host.containers import containers_of
from ..host.scratch import scratch_document
from ..host.types import DocumentObject, TrussObject
from ..references.storage import refresh_records


@contextmanager
def hidden_copy(
    truss: TrussObject, owners: list[DocumentObject], is_solved: bool = True
) -> Iterator[list[DocumentObject]]:
    """The copies of the truss and of those objects. Unless it `is_solved`, the copy is only ever assembled."""
    refresh_records(truss.Document)
    containers = [each for obj in truss.OutListRecursive for each in containers_of(obj)]
    wanted = list(dict.fromkeys([truss, *owners, *containers]))
    with scratch_document("TrussSweep") as document:
        name = document.Name
        unsolved_documents.update([] if is_solved else [name])
        try:
            copies = document.copyObject(wanted, True)
            if is_solved:
                document.recompute()
            yield [copies[wanted.index(obj)] for obj in (truss, *owners)]
        finally:
            unsolved_documents.discard(name)
