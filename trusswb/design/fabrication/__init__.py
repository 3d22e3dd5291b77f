"""From centre lines to what a workshop cuts: pieces, plates and holes, as numbers. Solids and drawings show them."""
