"""Assumptions that may decide the verdict. Each module has `assumption(basis)`, which is None where none is made."""
