"""IFC4, written through IfcOpenShell: the analysis model and the pieces as they are built."""
