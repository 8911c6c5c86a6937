# The scanner and the grammar, generated into astral_core.
