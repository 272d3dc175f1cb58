package garage.ui.document;

import garage.input.SourceText;
import garage.system.OrdinaryFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What a file holds just now, which is nothing if it is gone. All who ask whether a file still matches ask here. */
record OnDisk(Optional<SourceText> text) {
    static final OnDisk NOTHING = new OnDisk(Optional.empty());

    static OnDisk of(SourceText text) {
        return new OnDisk(Optional.of(text));
    }

    /** Empty if that cannot be told: a pipe can be read only once, and a file that is locked may well be unchanged. */
    static Optional<OnDisk> read(Path file) {
        if (Files.notExists(file) || Files.isDirectory(file)) {
            return Optional.of(NOTHING);
        }
        try {
            return OrdinaryFile.isAt(file) ? Optional.of(of(SourceText.read(file))) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    DiskState comparedWith(SourceText known) {
        return text.map(now -> now.equals(known) ? DiskState.AS_READ : DiskState.CHANGED)
                .orElse(DiskState.GONE);
    }
}
