package retort.rtd.tracer;

/**
 * Where a signal that dies away stands clear of its noise.
 *
 * @param noise the standard deviation of one reading
 * @param levelError the standard error of the level that the signal is measured from
 */
record NoiseFloor(double noise, double levelError) {
    /** Among a few hundred averages, noise alone seldom passes this many standard errors. */
    private static final double SIGNIFICANT = 4;

    /** The standard error of the mean of so many readings. */
    double error(int readings) {
        return Math.hypot(noise / Math.sqrt(readings), levelError);
    }

    /**
     * The standard error that rounding to the last digit leaves in a level, however many readings agree on it. Without
     * noise it is that of a uniform error, digit/√12. Noise dithers it away by the factor exp(−2π²σ²/digit²), which is
     * the damping of the first harmonic of the rounding error's sawtooth.
     */
    double rounding(double digit) {
        if (digit == 0) {
            return 0;
        }
        // The measured noise includes the rounding's own variance (Sheppard's correction).
        double dither = Math.max(0, noise * noise / (digit * digit) - 1.0 / 12);
        return digit / Math.sqrt(12) * Math.exp(-2 * Math.PI * Math.PI * dither);
    }

    /**
     * The readings that errors of the levels act on. Rounding hides the end of a tail, which is taken to last half as
     * long again as the readings show. A longer rest at the very same reading is no more in doubt than a shorter one.
     */
    static Trace withoutLongRest(Trace trace, double finalLevel) {
        int moving = trace.untilRestAt(finalLevel);
        return trace.part(0, Math.min(trace.size(), moving + moving / 2 + 2));
    }

    /**
     * The index after the last reading that counts. Noise long after the tracer has gone would swamp the variance, so
     * the record is cut, well past the point where averages of {@code run} readings sink into the noise.
     */
    int endOfTracer(Trace trace, int run) {
        // A level that rests one digit off is the instrument's rounding, however many readings agree on it.
        double digit = trace.fineLastDigit();
        Trace coarse = trace.averaged(run);
        double half = coarse.max() / 2;
        int shoulder = 0;
        int last = 0;
        for (int k = 0; k < coarse.size(); k++) {
            shoulder = coarse.value[k] > half ? k : shoulder;
            last = coarse.value[k] > SIGNIFICANT * error(run) + 1.5 * digit ? k : last;
        }
        int end = Math.max(trace.firstAtOrAfter(2 * coarse.time[last] - coarse.time[shoulder]), (last + 3) * run);
        if (noise + digit == 0 || end + run >= trace.size()) {
            return trace.size();
        }
        double rest = Math.abs(trace.mean(end, trace.size()));
        return rest > 3 * error(trace.size() - end) + 1.5 * digit ? trace.size() : end;
    }
}
