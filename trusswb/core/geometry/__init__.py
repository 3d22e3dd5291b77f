"""What follows from the drawing alone: what is in line, members, planes, the outline, and how sections stand."""
