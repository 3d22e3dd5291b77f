"""From lines to joints and bars, and following a pick through edits. Arrays only."""
