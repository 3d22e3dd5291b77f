"""The bar, the beam, the beam with warping and the sagging wire, each as its formulas."""
