"""NASA CEA2, from rocketcea, with its species loaded once and its solver eqlbrm() called point by point."""
import math
import os
import shutil
import time
from pathlib import Path

import numpy as np
import rocketcea
from rocketcea import py_cea


class Cea:
    def __init__(self, elements, folder):
        # CEA writes scratch files beside its data and into the working directory.
        for name in ("thermo.lib", "trans.lib", "f.inp"):
            shutil.copy(Path(rocketcea.__file__).parent / name, folder)
        os.chdir(folder)
        deck = ["reac", *(f" name {element} moles=1" for element in elements), "prob tp t,k=2000 p,bar=1", "end"]
        for number, line in enumerate(deck + [" "] * 10, 1):
            py_cea.setinpline(number, line + " ")
        py_cea.py_cea("./ ", "f.inp ", 0, 1)
        self.gases = int(py_cea.indx.ng)
        self.names = [name.decode().strip().lstrip("*") for name in text(py_cea.cdata.prod, 15)[1:self.gases + 1]]

    def forget(self):
        """The first guess that CEA's own main program makes."""
        py_cea.indx.npr = 0
        py_cea.comp.enn = py_cea.comp.sumn = 0.1
        py_cea.comp.ennl = math.log(0.1)
        py_cea.comp.en[:, 0] = py_cea.comp.enln[:] = 0
        py_cea.comp.en[:self.gases, 0] = 0.1 / self.gases
        py_cea.comp.enln[:self.gases] = math.log(0.1 / self.gases)

    def sweep(self, points, warm, gases):
        """Microseconds a point inside eqlbrm(), and the mole fractions of some gases, which are NaN where it failed."""
        species = [self.names.index(name) for name in gases]
        fractions = np.full((len(points), len(species)), np.nan)
        clock, solve, elapsed = time.thread_time_ns, py_cea.eqlbrm, 0
        self.forget()
        for p, (temperature, pressure, atoms) in enumerate(points):
            # CEA may reorder its elements, and counts them per kilogram.
            totals = np.array([atoms[name.decode().strip()] for name in text(py_cea.cdata.elmt, 2)[:len(atoms)]])
            py_cea.miscr.b0[:len(atoms)] = totals / (totals @ py_cea.miscr.atwt[:len(atoms)])
            py_cea.miscr.tt, py_cea.miscr.pp, py_cea.indx.npt = temperature, pressure / 1e5, 1
            before, start = clock(), clock()
            solve()
            elapsed += clock() - start - (start - before)  # Less the cost of reading the clock.
            if py_cea.miscr.tt > 0:
                fractions[p] = np.exp(py_cea.comp.enln[species] - py_cea.comp.ennl)
            if not warm or py_cea.miscr.tt == 0:
                self.forget()
        return elapsed / 1000 / len(points), fractions


def text(array, width):
    raw = array.tobytes()
    return [raw[i:i + width] for i in range(0, len(raw), width)]
