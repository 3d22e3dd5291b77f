"""From a truss to the workshop: solids, trimming, templates and drawings."""
