package garage.check.source;

import garage.check.compile.SourcePaths;
import garage.check.compile.StandIns;
import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * A file that a source may use, and what a run finds in its place.
 *
 * @param real where the name leads when the user runs the program by hand
 */
record NamedFile(String written, int line, File real, Content content) {
    enum Content {
        TEST,
        /** Of the real file. */
        COPY,
        EMPTY_FOLDER
    }

    /** The relative name under which a run finds it. */
    String supplied() {
        return SourcePaths.leadsOutside(written) ? StandIns.of(written) : written;
    }

    /** Equal for two guesses that a run would find in the same place. */
    File place() {
        return placeOf(supplied());
    }

    static File placeOf(String relativeName) {
        return new File(relativeName.replace(File.separatorChar, '/').replaceFirst("^\\./", ""));
    }

    /** The same for every spelling of a relative name. */
    static String plain(String name) {
        return name.replaceAll("[/\\\\]+", "/").replaceFirst("^(\\./)+", "");
    }

    /** The folder that it is in, which is all that writing needs. */
    NamedFile folder() {
        String parent = Objects.requireNonNullElse(new File(written).getParent(), ".");
        return new NamedFile(
                parent + "/", 0, Objects.requireNonNullElse(real.getParentFile(), real), Content.EMPTY_FOLDER);
    }

    NamedFile holding(Content other) {
        return new NamedFile(written, line, real, other);
    }

    static List<NamedFile> changed(List<NamedFile> all, List<NamedFile> some, UnaryOperator<NamedFile> change) {
        return all.stream()
                .map(file -> some.contains(file) ? change.apply(file) : file)
                .toList();
    }
}
