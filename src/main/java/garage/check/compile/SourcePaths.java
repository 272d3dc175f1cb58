package garage.check.compile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import garage.check.process.ScratchFolder;
import garage.system.OperatingSystem;
import garage.system.OrdinaryFile;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks the file system where the strings of a source lead when its user runs it by hand, in {@code folder}. */
public record SourcePaths(List<StringLiteral> strings, File folder) {
    private static final boolean WINDOWS = OperatingSystem.WINDOWS.isCurrent();
    /** From the root, the home folder or, on Windows, a drive or a server. Elsewhere "C:/in.txt" is a relative name. */
    private static final Pattern OUTSIDE =
            Pattern.compile(WINDOWS ? "[A-Za-z]:|~[/\\\\]|[/\\\\](?![/\\\\])|[/\\\\]{2}[\\w.$?-]+[/\\\\]" : "~?/");
    /** A file that a run can make without any folder of its author's, or a drive that a name is joined to. */
    private static final Pattern IN_THE_ROOT = Pattern.compile("[/\\\\][^/\\\\]+\\.\\w+|[A-Za-z]:");
    /** As in "D:out.txt", which C makes of "D:\out.txt". A label such as "c:" or "d: 5" names nothing. */
    private static final Pattern AFTER_A_DRIVE = Pattern.compile("[A-Za-z]:[^\\s/\\\\]");
    /** Devices such as /dev/stdin, and what the kernel shows as files. */
    private static final Pattern SYSTEM_FILE = Pattern.compile("/(dev(?!/shm)|proc|sys)(/.*)?");

    private static final Pattern CODE_NAME =
            Pattern.compile("(?i).*\\.([ch](pp|xx)?|cc|inc|java|jar|kt|pyc?|[cm]?js|wasm|rs|sh|bat|cmd)");
    /** How a script starts, and a program or library for Linux, Windows, macOS or Java. */
    private static final Pattern CODE_START =
            Pattern.compile("#!|\\x7FELF|MZ|\\xCF\\xFA\\xED\\xFE|\\xCA\\xFE\\xBA\\xBE");

    private static final int SPARE_LEVELS = 4;

    /** A relative path never does, because a run's folder is {@linkplain #depth deep enough}. */
    public static boolean leadsOutside(String path) {
        return OUTSIDE.matcher(path).lookingAt();
    }

    /** How many folders of its own a run needs, one inside the other, so that ".." cannot leave them. */
    public int depth() {
        return SPARE_LEVELS
                + strings.stream()
                        .mapToInt(string -> string.text().split("\\.\\.[/\\\\]", -1).length - 1)
                        .max()
                        .orElse(0);
    }

    public File realFile(String path) {
        if (!leadsOutside(path)) {
            return new File(folder, path);
        }
        // On Windows, "\a" and "D:a" depend on the current folder, which is not the same by hand and in a run.
        return pathOf(inFull(path)).stream()
                .flatMap(named -> Stream.of(folder.toPath().resolve(named), ScratchFolder.PARENT.resolve(named)))
                .map(Path::toFile)
                .max(Comparator.comparing(File::exists))
                .orElse(new File(inFull(path)));
    }

    private static String inFull(String path) {
        String home = Objects.requireNonNullElse(
                System.getenv(WINDOWS ? "USERPROFILE" : "HOME"), System.getProperty("user.home"));
        return path.startsWith("~") ? home + path.substring(1) : path.replaceFirst("^\\\\\\\\\\?\\\\(?=.:)", "");
    }

    /** The strings through which a run could reach a file of the user's. */
    public List<StringLiteral> ofTheUser() {
        return strings.stream()
                .filter(string -> leadsOutside(string.text()) && !staysInPlace(string) && isReal(string))
                .toList();
    }

    /** Those that would lead outside and name nothing here: a path on its author's computer, or no path at all. */
    public List<StringLiteral> unknownHere() {
        return strings.stream()
                .filter(string -> leadsOutside(string.text()) && hasName(string.text()) && !string.isAppended())
                .filter(string -> !staysInPlace(string) && !isReal(string))
                .toList();
    }

    public List<StringLiteral> newInTheRoot() {
        return unknownHere().stream()
                .filter(string -> IN_THE_ROOT.matcher(string.text()).matches())
                .toList();
    }

    /** Code is loaded from where it is, and the system's files are not the user's. */
    public boolean staysInPlace(StringLiteral string) {
        String path = string.text();
        return leadsOutside(path)
                && ((!WINDOWS && SYSTEM_FILE.matcher(path).matches()) || (isCode(realFile(path)) && !isAStem(path)));
    }

    /** As TASK is in {@code TASK ".out"}, although the built program has that very name. */
    private boolean isAStem(String path) {
        return strings.stream()
                .filter(ending -> ending.text().matches("\\.\\w+"))
                .anyMatch(ending -> OrdinaryFile.isAt(realFile(path + ending.text())));
    }

    private boolean isReal(StringLiteral string) {
        if (string.isAppended()) {
            // It is most likely the end of a longer path, so only the whole name of a file counts.
            return OrdinaryFile.isAt(realFile(string.text()));
        }
        if (AFTER_A_DRIVE.matcher(string.fixedStart()).lookingAt()) {
            return new File(string.text().substring(0, 2)).exists();
        }
        // Where the locale cannot spell a path, only its start can be looked up.
        String known = canBeNamed(string.text())
                ? string.fixedStart()
                : string.fixedStart().split("\\P{ASCII}", 2)[0];
        return isInPlace(string.text()) || (leadsOutside(known) && isInPlace(known));
    }

    /** Whether it exists or its folder does. The root does not count, or every string after a slash would be a path. */
    private boolean isInPlace(String path) {
        String parent = new File(inFull(path)).getParent();
        return (isBelowTheRoot(inFull(path)) && realFile(path).exists())
                || (parent != null && isBelowTheRoot(parent) && realFile(parent).isDirectory());
    }

    /** Windows takes "/none/.." to the root without looking for "none". */
    private static boolean isBelowTheRoot(String path) {
        String plain = pathOf(path).map(Path::normalize).map(Path::toString).orElse("");
        return hasName(plain) && !plain.matches(".:");
    }

    private static boolean hasName(String path) {
        return path.codePoints().anyMatch(Character::isLetterOrDigit);
    }

    public static boolean canBeNamed(String path) {
        return pathOf(path).filter(named -> named.getNameCount() > 0).isPresent();
    }

    private static Optional<Path> pathOf(String path) {
        try {
            return Optional.of(Path.of(path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    public static boolean isCode(File file) {
        if (!OrdinaryFile.isAt(file)) {
            return false;
        }
        try (InputStream in = new FileInputStream(file)) {
            return CODE_NAME.matcher(file.getName()).matches()
                    || CODE_START
                            .matcher(new String(in.readNBytes(4), ISO_8859_1))
                            .lookingAt();
        } catch (IOException e) {
            return false;
        }
    }
}
