package garage.check.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import garage.Solutions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search for a program's files takes few runs, however many strings it has. Starting a process is slow on Windows. */
class TrialRunsTest {
    private static final int NAMES = 200;

    @TempDir
    Path folder;

    /** The limits leave room for the runs that a slow machine repeats. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nameK          | false | os.path.exists(names[70]) or sys.exit()       | 1 | 1  | 40
            nameK.txt      | false | sys.stdin = open(names[199])                  | 1 | 1  | 30
            nameK          | false | sys.exit(str([*map(os.path.exists, names)])) | 3 | 24 | 80
            nameK.txt      | true  | sys.exit()                                    | 0 | 0  | 47
            /no/where/dayK | false | sys.exit()                                    | 0 | 0  | 60
            """)
    void manyStringsTakeFewRuns(
            String name, boolean isReal, String code, int leastNotices, int mostNotices, int mostRuns)
            throws Exception {
        InstalledTools.require("python3");
        Path log = Files.createFile(folder.resolve("runs"));
        for (int index = 0; isReal && index < NAMES; index++) {
            Files.createFile(folder.resolve(name.replace("K", "" + index)));
        }
        String names = IntStream.range(0, NAMES)
                .mapToObj(index -> "str('" + name.replace("K", "" + index) + "')")
                .collect(Collectors.joining(", "));
        // In numbers, so that the log gets no stand-in.
        String count = "open(bytes(" + Arrays.toString(log.toString().getBytes(UTF_8)) + "), 'a').write('x')";
        Path source = Files.writeString(
                folder.resolve("mine.py"),
                String.join(
                        "\n",
                        "import os, sys",
                        count,
                        "names = [" + names + "]",
                        code,
                        Files.readString(Solutions.FOLDER.resolve("right.py"))));

        try (BuiltSolution solution = new BuiltSolution().of(source)) {
            assertThat(solution.notes.told).hasSizeBetween(leastNotices, mostNotices);
            assertThat(Files.size(log)).isBetween(1L, (long) mostRuns);
        }
    }
}
