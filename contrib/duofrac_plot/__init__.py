"""Draws the output of duofrac."""
