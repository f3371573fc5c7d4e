package retort.cli.study;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/** Works on items side by side, and hands the results on in the items' order, holding only a few at a time. */
public final class InOrder {
    /** Items under way for each thread: enough that a slow item does not leave the other threads idle at once. */
    private static final int AHEAD = 3;

    /** The text of a block of wide results takes a few megabytes, so on many cores a small heap is the limit. */
    private static final long HEAP_PER_ITEM = 8 << 20;

    /** At least as deep as the main thread's, so that a sweep solves whatever a single run does. */
    private static final long STACK_BYTES = 8 << 20;

    /** Takes the results, on the calling thread. */
    public interface Sink<R> {
        void accept(R result) throws IOException;
    }

    private InOrder() {}

    public static <T, R> void run(Iterator<T> items, int threads, Function<T, R> work, Sink<R> sink)
            throws IOException {
        if (threads == 1) {
            while (items.hasNext()) {
                sink.accept(work.apply(items.next()));
            }
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(null, task, "sweep", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
        try {
            long window =
                    Math.min(AHEAD * threads, Math.max(2, Runtime.getRuntime().maxMemory() / HEAP_PER_ITEM));
            Queue<Future<R>> underWay = new ArrayDeque<>();
            while (items.hasNext() || !underWay.isEmpty()) {
                while (items.hasNext() && underWay.size() < window) {
                    T item = items.next();
                    underWay.add(pool.submit(() -> work.apply(item)));
                }
                sink.accept(await(underWay.remove()));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static <R> R await(Future<R> future) throws InterruptedIOException {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
