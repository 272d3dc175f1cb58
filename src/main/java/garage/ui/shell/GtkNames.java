package garage.ui.shell;

import static java.util.Objects.requireNonNull;

import garage.system.OperatingSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/**
 * JavaFX hands GTK its strings in modified UTF-8, in which a character above U+FFFF is invalid. A title is then garbled,
 * a folder is not found, and a proposed file name hangs the dialog.
 */
final class GtkNames {
    static final boolean NEEDED = OperatingSystem.LINUX.isCurrent();

    /** JavaFX asks a folder for its canonical path, which for a link would be the name that GTK cannot take. */
    private static final class UnresolvedLink extends File {
        private static final long serialVersionUID = 1;

        UnresolvedLink(Path link) {
            super(link.toString());
        }

        @Override
        public String getCanonicalPath() {
            return getPath();
        }
    }

    private GtkNames() {}

    /** With an underscore for each character that GTK would not get. */
    static String safe(String text) {
        return NEEDED ? text.replaceAll("[^\\x{0}-\\x{FFFF}]", "_") : text;
    }

    /** Opens a dialog on a folder, through a temporary link if GTK cannot be given the folder's name. */
    static Optional<Path> chooseIn(Path folder, Function<File, Optional<Path>> dialog) {
        if (safe(folder.toString()).equals(folder.toString())) {
            return dialog.apply(folder.toFile());
        }
        Path link;
        try {
            link = Files.createTempDirectory("garage-").resolve(safe(String.valueOf(folder.getFileName())));
            Files.createSymbolicLink(link, folder);
        } catch (IOException e) {
            // The dialog shows where it is, so the user can still find the way.
            return dialog.apply(new File("/"));
        }
        Path holder = requireNonNull(link.getParent());
        try {
            // Going up from the link must mean going up from the folder, since the holder is about to be deleted.
            return dialog.apply(new UnresolvedLink(link))
                    .map(file -> file.startsWith(link)
                            ? folder.resolve(link.relativize(file))
                            : file.startsWith(holder) ? folder.resolveSibling(holder.relativize(file)) : file);
        } finally {
            link.toFile().delete();
            holder.toFile().delete();
        }
    }
}
