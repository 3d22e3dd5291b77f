"""Each module has a `KIND`, and is found by being here."""
