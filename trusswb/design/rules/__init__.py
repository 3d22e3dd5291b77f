"""Checking one member, with a module for each rule."""
