package garage.check.source;

import garage.check.compile.SourcePaths;
import garage.check.compile.StandIns;
import java.io.File;
import java.util.Objects;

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

    boolean isAt(String relativeName) {
        return withoutDot(supplied()).equals(withoutDot(relativeName));
    }

    private static File withoutDot(String name) {
        return new File(name.replace(File.separatorChar, '/').replaceFirst("^\\./", ""));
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
}
