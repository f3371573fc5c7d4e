package retort.cli.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Files that only one run at a time may hold. The system lets go of the lock however the run ends. */
public final class LockedFiles {
    private LockedFiles() {}

    /** Opens or makes a file to read and write. If another run holds it, the refusal names {@code blamed}. */
    public static FileChannel open(Path path, Path blamed) throws IOException {
        Files.createDirectories(path.toAbsolutePath().getParent());
        FileChannel file =
                FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        if (heldByAnother(file)) {
            file.close();
            throw new OutputException(blamed, "is being written by another run; wait for that one, or stop it");
        }
        return file;
    }

    private static boolean heldByAnother(FileChannel file) {
        try {
            return file.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            // The file systems of many clusters are mounted without locks.
            return false;
        }
    }
}
