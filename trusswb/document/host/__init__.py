"""What FreeCAD offers, and how its versions differ."""
