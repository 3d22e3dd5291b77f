"""One module for each thing that can stop a pass. Each has `findings(basis)`, and a line in `checks.CHECKS`."""
