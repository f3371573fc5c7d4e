"""What a user would write in SciPy for a file that is already clean: read it, take off the baseline, and fit."""
import json
import sys

import numpy as np
from scipy.optimize import curve_fit
from scipy.special import gammaln


def tanks(t, n, tau, area):
    return area * np.exp(n * np.log(n * t / tau) - n * t / tau - gammaln(n)) / t


time, signal = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1, unpack=True)
signal = signal[time > 0] - signal[time < 0].mean()
time = time[time > 0]
area = np.sum(signal) * (time[1] - time[0])
mean = np.average(time, weights=signal)
variance = np.average((time - mean) ** 2, weights=signal)
(n, tau, _), _ = curve_fit(tanks, time, signal, p0=[mean**2 / variance, mean, area])
print(json.dumps({"n": n, "tau": tau}))
