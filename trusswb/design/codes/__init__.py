"""The design codes, with a module for each. Those for joints are in `joints`."""
