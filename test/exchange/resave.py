"""Translates an XLIFF 1.2 file in place with the Translate Toolkit, which Weblate and Virtaal use.

Each unit that it takes for work gets its source, as the toolkit shows it, after the given prefix.
"""
import sys

from translate.storage import xliff

path, prefix = sys.argv[1:]
store = xliff.xlifffile.parsefile(path)
for unit in store.units:
    if prefix and not unit.istranslated():
        unit.target = prefix + unit.source
        unit.markfuzzy(False)
store.savefile(path)
