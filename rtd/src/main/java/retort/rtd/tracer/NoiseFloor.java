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
     * The index after the last reading that counts. Noise long after the tracer has gone would swamp the variance, so
     * the record is cut, well past the point where averages of {@code run} readings sink into the noise.
     */
    int endOfTracer(Trace trace, int run) {
        // A level that rests one digit off is the instrument's rounding, however many readings agree on it.
        double digit = trace.resolution();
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
