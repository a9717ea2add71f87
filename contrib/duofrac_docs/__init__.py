"""Builds the manual, and keeps its Markdown in step with the files that it quotes."""
