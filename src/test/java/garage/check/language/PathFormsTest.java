package garage.check.language;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Solutions;
import garage.input.Sample;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.io.TempDirFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a right program does with a file, crossed with how it names it. It always passes, and no file outside changes. */
class PathFormsTest {
    /**
     * Python expressions. The source is in MINE/src, and TEMP is a folder of the user's on the scratch folder's drive.
     * DRIVE is the letter of MINE's drive. A name that ends in DIR lacks its drive, and has backslashes.
     */
    private static final String EVERYWHERE = """
            'FILE'
            'data/FILE'
            '../FILE'
            '../data/FILE'
            'data/../FILE'
            os.path.join(os.path.dirname(__file__), 'data', 'FILE')
            os.path.dirname(os.path.dirname(os.path.abspath(__file__))) + '/data/' + 'FILE'
            'MINE/FILE'
            'MINE/src/../FILE'
            '/no-such-home/me/FILE'
            '/FILE'
            r'Q:\\me\\FILE'
            'Q:FILE'
            """;

    private static final String ON_WINDOWS = """
            r'DRIVE:MINEDIR\\FILE'
            r'drive:MINEDIR\\FILE'
            r'MINEDIR\\FILE'
            r'TEMPDIR\\FILE'
            r'..\\FILE'
            r'DRIVE:\\FILE'
            'DRIVE:FILE'
            'drive:FILE'
            'DRIVE:data/FILE'
            r'DRIVE:UP_TO_THE_ROOTMINEDIR\\FILE'
            'DRIVE:' + os.sep + 'FILE'
            r'\\\\?\\DRIVE:MINEDIR\\FILE'
            """;

    private static final String OLD = "garage-old.txt";
    private static final String NEW = "garage-new.txt";

    enum Use {
        READS_THE_INPUT("sys.stdin = open(%s)", OLD),
        WRITES_THE_ANSWER("sys.stdout = open(%s, 'w')", NEW),
        REPLACES_AN_OLD_ANSWER("sys.stdout = open(%s, 'w')", OLD),
        WRITES_A_LOG("open(%s, 'w').write('started')", NEW),
        ADDS_TO_AN_OLD_LOG("open(%s, 'a').write('started')", OLD);

        private final String code;
        private final String file;

        Use(String code, String file) {
            this.code = code;
            this.file = file;
        }
    }

    /** The project may be on another drive than the temporary folder, as a user's source may. */
    static final class InTheProject implements TempDirFactory {
        @Override
        public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext context) throws IOException {
            return Files.createTempDirectory(Path.of("target").toAbsolutePath(), "mine");
        }
    }

    @TempDir(factory = InTheProject.class)
    Path mine;

    @TempDir
    Path temp;

    static Stream<Arguments> cells() {
        return (OS.WINDOWS.isCurrentOs() ? EVERYWHERE + ON_WINDOWS : EVERYWHERE)
                .lines()
                .flatMap(form -> Stream.of(Use.values()).map(use -> Arguments.of(use, form)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("cells")
    void aRightProgramPassesAndChangesNothing(Use use, String form) throws Exception {
        InstalledTools.require("python3");
        for (Path folder : List.of(temp, mine, mine.resolve("data"), mine.resolve("src"), mine.resolve("src/data"))) {
            Files.writeString(Files.createDirectories(folder).resolve(OLD), "1 1 2 3 1 -1");
        }
        Path source = Files.writeString(
                mine.resolve("src/mine.py"),
                "import os, sys\n" + use.code.formatted(spelled(form, use.file)) + "\n"
                        + Files.readString(Solutions.FOLDER.resolve("right.py")));
        Map<Path, String> before = filesOutside();

        try (BuiltSolution solution = new BuiltSolution().of(source)) {
            assertThat(solution.verdict(Sample.STATEMENT_2.day()).actual()).isEqualTo("printed \"16200\"");
            assertThat(solution.notes.told)
                    .hasSize(use.name().endsWith("LOG") ? 0 : 1)
                    .allMatch(notice -> notice.contains(use.file));
        } finally {
            assertThat(filesOutside()).isEqualTo(before);
        }
    }

    private String spelled(String form, String file) {
        String drive = mine.toString().substring(0, 1);
        return form.replace("FILE", file)
                .replace("UP_TO_THE_ROOT", "..\\".repeat(mine.getNameCount()) + ".")
                .replace("DRIVE:", drive + ":")
                .replace("drive:", Character.toLowerCase(drive.charAt(0)) + ":")
                .replace("MINEDIR", mine.toString().substring(2))
                .replace("TEMPDIR", temp.toString().substring(2))
                .replace("MINE", mine.toString().replace(File.separatorChar, '/'));
    }

    /** The user's two folders, and the other places where one of the names can lead. */
    private Map<Path, String> filesOutside() throws IOException {
        List<Path> places = new ArrayList<>(List.of(mine, temp));
        for (Path folder : List.of(mine.getRoot(), temp.getRoot(), Path.of(""))) {
            Stream.of(OLD, NEW, "no-such-home")
                    .map(folder::resolve)
                    .filter(Files::exists)
                    .forEach(places::add);
        }
        Map<Path, String> contents = new TreeMap<>();
        for (Path place : places) {
            try (Stream<Path> files = Files.walk(place)) {
                for (Path file : files.toList()) {
                    contents.put(file, Files.isDirectory(file) ? "" : Files.readString(file));
                }
            }
        }
        return contents;
    }
}
