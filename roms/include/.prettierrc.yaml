# Prettier takes .inc for HTML, and would reflow these assembly files.
requirePragma: true
