"""Reading sources, and finding what each item acts on."""
