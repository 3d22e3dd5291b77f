"""Pages and pictures that know nothing of trusses, and their forms as HTML, SVG and PDF."""
